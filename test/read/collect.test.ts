import { expect, test } from "vitest";
import { collect, type Reader } from "../../src/read.js";
import { failure } from "../support/failure.js";
import { issuesOf } from "./support.js";

const isDate = (value: unknown): value is Date => value instanceof Date;
const pathsOf = (data: unknown, build: (r: Reader) => unknown) => issuesOf(data, build).map((issue) => issue.path);

test("gives the value when nothing is wrong", () => {
  expect(collect({ name: "a", age: 0 }, (r) => [r.string("name"), r.int("age")])).toStrictEqual({
    ok: true,
    value: ["a", 0],
  });
});

test("reports every problem, in the order of the reads", () => {
  const result = collect({ users: [{ name: "a" }, {}], age: "x" }, (r) => ({
    names: r.list("users", (user) => user.string("name")),
    age: r.int("age"),
  }));
  expect(result).toStrictEqual({
    ok: false,
    issues: [
      { path: "users[1].name", code: "missing", message: '"users[1].name" is missing' },
      { path: "age", code: "type", message: '"age" is a string; expected an integer' },
    ],
  });
});

test.each([
  [{}, "user", "missing"],
  [{ user: undefined }, "user", "missing"],
  [{ user: null }, "user", "type"],
  [{ user: 1.5 }, "user", "type"],
  [{ user: [{ name: "a" }] }, "user", "type"],
  [[{ user: {} }], "", "type"],
  [undefined, "", "missing"],
  ["text", "", "type"],
])("the bad parent in %o is one issue", (data, path, code) => {
  const issues = issuesOf(data, (r) => {
    const user = r.at("user");
    return [r.string("user.name"), user.int("age"), user.at("home").list("rooms", () => 1), user.as("born", isDate)];
  });
  expect(issues).toMatchObject([{ path, code }]);
});

test.each([null, 5, "text", []])("%o in an object's place is one issue, with keys and record too", (user) => {
  const issues = issuesOf({ user }, (r) => [r.string("user.name"), r.keys("user"), r.record("user", () => 1)]);
  expect(issues).toMatchObject([{ path: "user", message: expect.stringMatching(/; expected an object$/) }]);
});

test("a parent that is there has an issue for each child", () => {
  expect(pathsOf({ user: {} }, (r) => [r.string("user.name"), r.int("user.age"), r.int("user.age")])).toEqual([
    "user.name",
    "user.age",
  ]);
});

test("bad JSON is one issue, and its reader gives stand-ins", () => {
  for (const data of [{ body: "{" }, {}]) {
    const seen: unknown[] = [];
    const paths = pathsOf(data, (r) =>
      seen.push(r.json("body").string("a"), r.json("body").json("b").int(), r.int("n")),
    );
    expect([paths, seen]).toEqual([
      ["body", "n"],
      ["", 0, 0],
    ]);
  }
});

test("a failed read gives a stand-in of its type", () => {
  let seen: unknown;
  issuesOf(null, (r) => {
    seen = [
      [r.string(), r.number(), r.int(), r.bigint(), r.boolean(), r.date(), r.keys()],
      [r.oneOf(["b", "a"]), r.list(() => 1), r.record(() => 1), r.as(isDate)],
    ];
  });
  expect(seen).toStrictEqual([
    ["", 0, 0, 0n, false, new Date(0), []],
    ["b", [], {}, undefined],
  ]);
});

test("try reports nothing, not for a list's items either", () => {
  const result = collect({ n: "x", ids: [1, "x"], body: "{" }, (r) => [
    r.try.int("n", 3),
    r.try.list("ids", (id) => id.int()),
    r.try.json("body").int("a"),
  ]);
  expect(result).toEqual({ ok: true, value: [3, undefined, undefined] });
});

test("a fallback and optional do not hide another type", () => {
  expect(pathsOf({ a: "x", b: "x" }, (r) => [r.int("a", 1), r.optional.int("b"), r.int("c", 1)])).toEqual(["a", "b"]);
});

test("a crash on a stand-in does not hide the issues", () => {
  expect(pathsOf({}, (r) => [r.int("a"), r.as("born", isDate).getTime()])).toEqual(["a", "born"]);
});

test("a crash without issues is the caller's own", () => {
  expect(() => collect({ n: 1 }, (r) => r.int("n").toFixed(-1))).toThrow(RangeError);
  expect(failure(() => collect({}, (r) => r.int(String("a..b")))).code).toBe("syntax");
});

test("calls keep their issues apart", () => {
  let inner: string[] = [];
  const outer = pathsOf({}, (r) => {
    inner = pathsOf({}, (other) => [other.int("b"), r.int("a")]);
  });
  expect([outer, inner]).toEqual([["a"], ["b"]]);
});

test("a reader that outlives the call throws", () => {
  const result = collect({} as unknown, (r) => r.at("user"));
  expect(failure(() => result.ok && result.value.string("name")).path).toBe("user.name");
});

test("an asynchronous callback is refused", () => {
  const error = failure(() => collect({} as unknown, async (r) => r.int(await Promise.resolve("a"))));
  expect(error).toMatchObject({ code: "refused", message: expect.stringContaining("asynchronous") });
});
