import { describe, expect, it } from "vitest";
import { applyPatch, diff, type PatchOperation, toPatch } from "../../src/tree.js";
import { failure } from "../support/failure.js";
import { frozen, Point } from "./support.js";

const lines = (before: unknown, after: unknown) => diff(before, after).map(({ kind, path }) => `${kind} ${path}`);

describe("diff", () => {
  it("reports each kind with its place and values", () => {
    expect(diff({ a: 1, b: [1], "c.d": 1 }, { a: 2, b: ["1"], e: 1 })).toStrictEqual([
      { kind: "changed", path: "a", keys: ["a"], before: 1, after: 2 },
      { kind: "retyped", path: "b[0]", keys: ["b", 0], before: 1, after: "1" },
      { kind: "removed", path: '["c.d"]', keys: ["c.d"], before: 1, after: undefined },
      { kind: "added", path: "e", keys: ["e"], before: undefined, after: 1 },
    ]);
  });

  it.each<[unknown, unknown, string[]]>([
    [1, 2, ["changed "]],
    [[1, 2, 3], [1], ["removed [1]", "removed [2]"]],
    [
      [null, [], 1n, new Date(1)],
      [{}, {}, 1, "x"],
      ["retyped [0]", "retyped [1]", "retyped [2]", "retyped [3]"],
    ],
    [
      [new Date(1), 1n, Number.NaN],
      [new Date(2), 2n, 1],
      ["changed [0]", "changed [1]", "changed [2]"],
    ],
    [new Point(1, 2), new Point(1, 3), ["changed y"]],
    [new Point(1, 2), { x: 1, y: 2 }, ["retyped "]],
    [new Map([["a", 1]]), new Map([["b", 1]]), ["removed a", "added b"]],
    [new Map([[1, 1]]), new Map([[1, 2]]), ["changed "]],
  ])("of %o and %o", (before, after, expected) => {
    expect(lines(before, after)).toEqual(expected);
  });
});

describe("toPatch", () => {
  it("escapes keys and removes elements from the end", () => {
    expect(toPatch(diff({ "a/~": [1, 2, 3] }, { "a/~": [0], b: 1 }))).toStrictEqual([
      { op: "replace", path: "/a~1~0/0", value: 0 },
      { op: "add", path: "/b", value: 1 },
      { op: "remove", path: "/a~1~0/2" },
      { op: "remove", path: "/a~1~0/1" },
    ]);
  });

  it.each([{}, [null], [{ kind: "moved", keys: [] }]])("refuses %o", (changes) => {
    expect(failure(() => toPatch(changes as never)).code).toBe("type");
  });
});

describe("applyPatch", () => {
  const data = frozen({ list: [1, 2], user: { token: "secret" } });

  it("runs each operation on the result of the one before", () => {
    const result = applyPatch(data, [
      { op: "add", path: "/list/-", value: 3 },
      { op: "add", path: "/list/0", value: 0 },
      { op: "move", from: "/list/1", path: "/list/3" },
      { op: "replace", path: "/list/0", value: null },
      { op: "remove", path: "/list/1" },
      { op: "test", path: "/list", value: [null, 3, 1] },
    ]) as typeof data;
    expect(result.list).toEqual([null, 3, 1]);
    expect(result.user).toBe(data.user);
    expect(applyPatch(data, [{ op: "move", from: "/user", path: "/user" }])).toBe(data);
  });

  it("changes neither the patch's values nor the source of a copy", () => {
    const patch = frozen<PatchOperation[]>([
      { op: "add", path: "", value: { a: { b: {} } } },
      { op: "add", path: "/a/b/c", value: 1 },
      { op: "copy", from: "/a", path: "/a/b/again" },
      { op: "replace", path: "/a/b/again/b/c", value: 2 },
    ]);
    expect(applyPatch(null, patch)).toEqual({ a: { b: { c: 1, again: { b: { c: 2 } } } } });
  });

  it.each<[unknown, string, string]>([
    [{ op: "remove", path: "/user/name" }, "missing", 'No value at "user.name": "user" has no "name"'],
    [{ op: "remove", path: "/user/toString" }, "missing", 'has no "toString"'],
    [{ op: "replace", path: "/list/-", value: 0 }, "missing", 'No value at "list[2]": "list" is too short'],
    [{ op: "add", path: "/list/3", value: 0 }, "missing", 'No place at "list[3]"'],
    [{ op: "test", path: "/list/length", value: 2 }, "missing", "takes only an index"],
    [{ op: "test", path: "/list/01", value: 2 }, "missing", "takes only an index"],
    [{ op: "add", path: "/user/token/0", value: 0 }, "missing", '"user.token" is a string'],
    [{ op: "test", path: "/user/token", value: "secret2" }, "refused", '"user.token" has another value'],
    [{ op: "move", from: "/user", path: "/user/self" }, "refused", 'Cannot move "user" into itself'],
    [{ op: "remove", path: "" }, "refused", "cannot be removed"],
    [{ op: "remove", path: "list" }, "syntax", "position 0"],
    [{ op: "remove", path: "/a~2" }, "syntax", "position 2"],
    [{ op: "add", path: "/a" }, "syntax", '"value" is missing'],
    [{ op: "copy", path: "/a" }, "syntax", '"from" must be'],
    [{ op: "add", value: 1 }, "syntax", '"path" must be'],
    [{ op: "constructor", path: "" }, "syntax", '"op" must be'],
    [null, "syntax", '"op" must be'],
  ])("fails as a whole on %o", (operation, code, message) => {
    const error = failure(() => applyPatch(data, [{ op: "add", path: "/new", value: 1 }, operation as PatchOperation]));
    expect([error.code, error.message.split(".")[0]]).toEqual([code, "Operation 1 of the patch failed"]);
    expect(error.message).toContain(message);
    expect(error.message).not.toContain("secret");
  });

  it("refuses one operation for a patch", () => {
    expect(failure(() => applyPatch(data, { op: "remove" } as never)).message).toContain("an array of operations");
  });
});
