import { type } from "arktype";
import * as v from "valibot";
import { describe, expect, it } from "vitest";
import { z } from "zod";
import { read } from "../../src/read.js";
import { check } from "../../src/tree.js";
import { failure } from "../support/failure.js";
import { Point } from "./support.js";

const lines = (data: unknown, reference: unknown) =>
  check(data, reference).map(({ level, kind, path, message }) => `${level} ${kind} ${path}: ${message}`);

describe("check against a reference", () => {
  it("suggests a spelling and a place", () => {
    expect(lines({ contact: { emil: "" }, phone: "1" }, { contact: { email: "", phone: "" } })).toEqual([
      "error unknown contact.emil: unknown key, did you mean email?",
      "warning missing contact.email: missing key",
      "warning missing contact.phone: missing key",
      "error misplaced phone: misplaced key, belongs under contact",
    ]);
    expect(check({ "a.b": [1] }, { "a.b": [""] })[0]).toMatchObject({ path: '["a.b"][0]', keys: ["a.b", 0] });
  });

  it.each<[data: unknown, reference: unknown, message: string]>([
    [{ zebra: 1 }, {}, "unknown key"],
    [{ constructor: 1, a: 1 }, { a: 1 }, "unknown key"],
    [{ port: 1, PORT: 1 }, { port: 1 }, "unknown key, did you mean port?"],
    [{ a: { debug: 1 } }, { a: { b: 1 }, debug: 1 }, "misplaced key, belongs at the top level"],
    [{ port: 1, db: { port: 1 } }, { db: { port: 1 }, web: { port: 1 } }, "misplaced key, belongs under web"],
    [{ host: 1, db: { host: 1 } }, { hosts: 1, db: { host: 1 } }, "unknown key, did you mean hosts?"],
    [[{ tls: { cert: 1 } }, { cert: 1 }], [{ tls: { cert: 1 } }], "misplaced key, belongs under [1].tls"],
    [{ a: null }, { a: 1 }, "expected a number, found null"],
    [{ a: [] }, { a: {} }, "expected an object, found an array"],
    [[true], [1, ""], "expected a number or a string, found a boolean"],
    [{ a: 1 }, { a: new Date() }, "expected a Date, found a number"],
    [new Map([["k", {}]]), new Map([["other", 1]]), "expected a number, found an object"],
  ])("of %o and %o", (data, reference, message) => {
    expect(
      check(data, reference)
        .filter(({ level }) => level === "error")
        .map((found) => found.message),
    ).toEqual([message]);
  });

  it.each<[unknown, unknown]>([
    [{ a: { any: [1] } }, { a: null }],
    [
      { list: [1, "a"], labels: { app: "web" } },
      { list: [], labels: {} },
    ],
    [
      [{ a: 1 }, { a: 1, b: 2 }],
      [{ a: 0, b: 0 }, { a: 0 }],
    ],
    [new Point(1, 2), { x: 0, y: 0, sum: 0 }],
    [
      { a: Number.NaN, b: 1n, unset: undefined },
      { a: 0, b: 0n },
    ],
  ])("finds nothing in %o against %o", (data, reference) => {
    expect(check(data, reference)).toEqual([]);
  });

  it("reports a missing parent once", () => {
    expect(lines({}, { a: { b: 1, c: 1 } })).toEqual(["warning missing a: missing key"]);
  });

  it.each<[unknown, converts: string[], doesNot: string[]]>([
    [0, ["8080", " +5 ", "1e3", "-.5"], ["", "12px", "1,5", "1e999"]],
    [false, ["TRUE", "yes", "off", "0"], ["2", "maybe"]],
    [0n, ["12345678901234567890", "1e3"], ["1.5", "1e30", ""]],
    [
      new Date(),
      ["2026-02-28", "2026-02-28T10:00:00Z", "2026-02-28 10:00", "2026-02-28 10:00:00,5+01", "20260228", "28 Feb 2026"],
      ["2026-02-30", "03/04/2026", "2026-13-01", "2026-02-28 10:00 EST", "2026-02-28 10:00:61", "2026-02-28 1:2"],
    ],
  ])("notes text that converts to the kind of %o", (reference, converts, doesNot) => {
    for (const text of converts)
      expect(check(text, reference), text).toMatchObject([{ level: "note", kind: "convertible" }]);
    for (const text of doesNot) expect(check(text, reference), text).toMatchObject([{ level: "error", kind: "type" }]);
    const kind = read(reference).kind() as "number" | "boolean" | "bigint" | "date";
    const isCoerced = (text: string): boolean => read(text).try.coerce[kind]() !== undefined;
    expect([...converts, ...doesNot].filter(isCoerced)).toEqual(converts);
  });

  it("checks what an instance gives through a getter", () => {
    expect(check(new Point(1, 2), { x: 0, y: 0, sum: 0 })).toEqual([]);
    expect(check(new Point(1, 2), { x: 0, y: 0, sum: "" })).toMatchObject([{ kind: "type", path: "sum" }]);
  });

  it("refuses a guard or nothing for a reference", () => {
    expect(failure(() => check({}, () => true)).message).toContain("not a function");
    expect(failure(() => check({}, undefined)).message).toContain("not undefined");
  });
});

describe("check against a schema", () => {
  const schemas = {
    zod: z.object({ users: z.array(z.object({ pin: z.string(), mail: z.email().max(3) })) }),
    valibot: v.object({ users: v.array(v.object({ pin: v.string(), mail: v.pipe(v.string(), v.email()) })) }),
    arktype: type({ users: type({ pin: "'a' | 'b'", mail: "string.email & /x/" }).array() }),
  };

  it.each(Object.entries(schemas))("reports the issues of %s, without the values", (_, schema) => {
    const findings = check({ users: [{ pin: 4711, mail: "secret" }] }, schema);
    expect(new Set(findings.map(({ path }) => path))).toEqual(new Set(["users[0].pin", "users[0].mail"]));
    for (const { level, kind, keys, message } of findings) {
      expect([level, kind, keys.slice(0, 2)]).toStrictEqual(["error", "schema", ["users", 0]]);
      expect(message).toMatch(/invalid|must be|too big/i);
      expect(message).not.toMatch(/4711|secret/);
    }
    expect(check({ users: [] }, schema)).toEqual([]);
  });

  it("keeps a message that names only a kind", () => {
    expect(check(1, z.string())[0]?.message).toBe(z.string().safeParse(1).error?.issues[0]?.message);
  });

  it("places an issue in a Set at the Set", () => {
    expect(check({ a: new Set([1]) }, v.object({ a: v.set(v.string()) }))[0]?.keys).toEqual(["a"]);
  });

  it("refuses an asynchronous schema and leaves no rejection unhandled", async () => {
    const unhandled: unknown[] = [];
    const note = (reason: unknown) => unhandled.push(reason);
    process.on("unhandledRejection", note);
    const schema = v.pipeAsync(
      v.string(),
      v.checkAsync(() => Promise.reject(new Error("late"))),
    );
    expect(failure(() => check("a", schema)).message).toBe("Cannot check the data with an asynchronous schema");
    await new Promise((done) => setImmediate(done));
    process.off("unhandledRejection", note);
    expect(unhandled).toEqual([]);
  });
});
