import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { type Editor, editors } from "../support/editor.js";

const HEAD = `
import { omitAll, query, removeAll, updateAll } from "typath/query";
interface User { id: number; role: "admin" | "user"; tags: string[]; pets: { name: string; age: 1 | 2 }[] }
declare const data: { users: User[]; owner: number };
declare const odd: { "a b": "it's"; "a-b": true | null; heat: 1; heater: 2 }[];
declare const wide: Record<\`\${"a" | "b" | "c" | "d" | "e" | "z"}\${"lpha" | "eta" | "amma"}\` | "role", string>[];
`;

const USER = ["id", "pets", "role", "tags"];
const WIDE = ["role", ...[..."abcdez"].flatMap((first) => ["lpha", "eta", "amma"].map((end) => first + end))];
const ROLES = ["'admin'", "'user'"];

describe.each(editors)("%s", (_, open) => {
  let editor: Editor;
  beforeAll(async () => {
    editor = await open();
  });
  afterAll(() => editor.close());

  // What is being typed stands between « and », with the caret at ‸.
  test.each<[string, string, string[]]>([
    ["query(data", "users[?@«‸»", USER.map((key) => `.${key}`)],
    ["query(data", "users[?@.«‸»", USER],
    ["query(data", "users[?@.«ro‸»", USER],
    ["query(data", "users[?@.«‸»]", USER],
    ["query(data", "$.users[?(@.«‸» == 1)].id", USER],
    ["query(data", "$.users[?@[«'‸»", USER.map((key) => `'${key}']`)],
    ["query(data", "users[?@.id == 1 && !(@.«‸»", USER],
    ["query(data", "users[?@.id == $.«‸»", ["owner", "users"]],
    ["query(data", "users[?length(@.«‸»", USER],
    ["query(data", "users[?match(@.«‸», 'a')]", USER],
    ["query(data", "users[?@.pets[?@.«‸»", ["age", "name"]],
    ["query(data", "users[?@.pets[?@.«‸»]].id", ["age", "name"]],
    ["query(data", "users[?@.id == $id].pets[?@.«‸»", ["age", "name"]],
    ["query(data", "users[?@.role == «‸»", ROLES],
    ["query(data", "users[?@.role == «'‸»", ROLES],
    ["query(data", "users[?@.role != «'ad‸»]", ROLES],
    ["query(data", "users[?@.role == «'‸'»].id", ROLES],
    ["query(data", "users[?@.role == «‸»]", ROLES],
    ["query(data", "users[?«'‸'» == @.role]", ROLES],
    ["query(data", "users[?@.role in [«‸»", ROLES],
    ["query(data", "users[?@.role in ['user', «'‸'»]]", ROLES],
    ["query(data", "users[?@.pets[0].age == «‸»", ["1", "2"]],
    ["query(odd", "[?@«.‸»", [".a-b", ".heat", ".heater", "['a b']"]],
    ["query(odd", "$[?@«.heat‸»", [".heater", "['a b']", "['a-b']"]],
    ["query(odd", "[?@.a-b == «‸»", ["null", "true"]],
    ["query(wide", "[?@.«r‸» == 'a']", WIDE],
    ["removeAll(data", "users[?@.«‸»", USER],
    ["omitAll(data", "users[?@.role == «'‸'»]", ROLES],
  ])("completes %s, %s", async (call, text, parts) => {
    const literal = `"${text.replace(/[«»]/g, "")}"`;
    const offers = await editor.completions(`${HEAD}${call}, ${call.startsWith("omit") ? `[${literal}]` : literal})`);
    expect(offers).toEqual(parts.map((part) => text.replace(/«.*»/, part)).sort());
  });

  test("completes a parameter's value", async () => {
    const call = 'query(data, "users[?@.role == $role]", { role: "‸" })';
    expect(await editor.completions(HEAD + call)).toEqual(["admin", "user"]);
  });

  test.each([
    [`removeAll(data, «"users[?@.rol != 'admin']"»)`, `"users[?@.role != 'admin']"`],
    [`query(data, «"users[?@.role == 'amdin'].id"»)`, `"users[?@.role == 'admin'].id"`],
    [`query(wide, «"[?@.rol == 'admin' && @.zeta == 'b']"»)`, `"[?@.role == 'admin' && @.zeta == 'b']"`],
    [`query(wide, «"[?@.tole == 'admin' && @.zeta == 'b']"»)`, `"[?@.role == 'admin' && @.zeta == 'b']"`],
    [`query(data, "users[?@.id < $id]", { «id»: "1" })`, "not assignable to type 'number | bigint'"],
    [`query(data, "users[?@.role == $role]", { «role»: "amdin" })`, `not assignable to type '"admin" | "user"'`],
    [`query(data, «"users[?@.id == '1']"»)`, 'CannotCompare<number, "1">'],
    [`query(data, «"$.users[?@.tags.length > 0]"»)`, "write length(@.tags)"],
    [`query(data, «"users[?@.pets[0].name.length > 0]"»)`, "write length(@.pets[0].name)"],
    [`query(data, «"users[?@.id.value]"»)`, 'NothingToSelect<"@.id", number>'],
    [`query(data, «"users[?@.id === 1]"»)`, 'MalformedFilter<"[?@.id === 1]">'],
    [`query(data, «"users[?length(@.tags)]"»)`, "MalformedFilter<"],
    [`updateAll(data, «"users[?@.idd == $id].id"», (id) => id, { id: 1 })`, '"users[?@.id == $id].id"'],
    [`query(data, "users[?@.id == $id]", { «id»: "1" })`, "not assignable to type 'number'"],
  ])("%s gets one short error", async (call, hint) => {
    const errors = await editor.diagnostics(HEAD + call.replace(/[«»]/g, ""));
    expect(errors).toEqual([{ at: /«(.*)»/.exec(call)?.[1], message: expect.stringContaining(hint) }]);
    expect(errors[0]?.message.length).toBeLessThan(300);
  });
});
