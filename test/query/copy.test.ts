import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { omitAll, removeAll, updateAll, updateAllIn } from "../../src/query.js";
import { failure } from "../support/failure.js";

function frozen<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null) Object.values(value).forEach(frozen);
  return Object.freeze(value);
}

class Account {
  constructor(readonly secret: { pin: number }) {}
  get pin(): number {
    return this.secret.pin;
  }
}

const team = frozen({
  users: [
    { id: 1, password: "a", login: { token: "t" } },
    { id: 2, password: "b" },
  ],
  office: { floor: 1 },
});

describe("omitAll", () => {
  test("leaves the data alone, and shares what it does not touch", () => {
    const shown = omitAll(team, ["users[*].password", "..token"]);
    expect(shown).toStrictEqual({ users: [{ id: 1, login: {} }, { id: 2 }], office: { floor: 1 } });
    expect(shown.office).toBe(team.office);
    expect(omitAll(team, ["users[?@.id == $id]"], { id: 3 })).toBe(team);
  });

  test("every query sees the data as it was", () => {
    expect(omitAll([0, 1, 2, 3], ["[0]", "[1, -3]", "[?@ == $[2]]"])).toEqual([3]);
    expect(omitAll(team, ["users[*].id", "users[?@.id == 1]"]).users).toEqual([{ password: "b" }]);
  });

  test("an object with two parents changes only where the query leads", () => {
    const user = { pin: 1 };
    expect(omitAll({ a: user, b: user }, ["a.pin"])).toEqual({ a: {}, b: { pin: 1 } });
    expect(omitAll([user, user], ["[*].pin"])).toEqual([{}, {}]);
  });

  test("keeps a class, and refuses a getter that a copy would keep", () => {
    const account = new Account({ pin: 1 });
    expect(omitAll(account, ["secret.pin"])).toStrictEqual(new Account({} as never));
    expect(omitAll({ account }, ["account", "..pin"])).toEqual({});
    expect(failure(() => omitAll([account], ["[*].pin"]))).toMatchObject({ code: "refused", path: "[0].pin" });
  });

  test("takes __proto__ for a key like any other", () => {
    const shown = omitAll(JSON.parse('{ "__proto__": { "a": 1, "b": 2 } }'), ["*.a"]);
    expect(JSON.stringify(shown)).toBe('{"__proto__":{"b":2}}');
  });

  test.each([
    [["$"], "refused"],
    [["users.length"], "refused"],
    [["users[", "office"], "syntax"],
    [[1], "syntax"],
    ["office", "type"],
  ])("refuses %j", (queries, code) => expect(failure(() => omitAll(team, queries as never)).code).toBe(code));

  test("refuses what it cannot copy", () => {
    const data: unknown = { url: new URL("https://ann:secret@example.com") };
    expect(failure(() => omitAll(data, ["..password"]))).toMatchObject({ code: "refused", path: "url.password" });
  });
});

describe("updateAllIn", () => {
  test("copies only the way to what changes", () => {
    const next = updateAllIn(team, "users[?@.id == $id].password", () => "c", { id: 2 });
    expect(next.users[1]).toEqual({ id: 2, password: "c" });
    expect(next.users[0]).toBe(team.users[0]);
    expect(next.office).toBe(team.office);
    expect(updateAllIn(team, "..id", (id) => id)).toBe(team);
  });

  test("changes a place once, and an inner match before the outer", () => {
    expect(updateAllIn([1, 2], "[0, 0, -2]", (count) => count + 1)).toEqual([2, 2]);
    expect(updateAllIn({ a: { a: 1 } } as unknown, "..a", (old) => [old])).toEqual({ a: [{ a: [1] }] });
  });

  test("may replace the data itself", () => expect(updateAllIn(1, "$", (count) => count + 1)).toBe(2));

  test("refuses a callback that is none, even where nothing matches", () => {
    expect(failure(() => updateAllIn([], "*", 1 as never)).code).toBe("type");
  });
});

test("on frozen JSON, both give what the writes in place make of a clone", () => {
  const texts = fc.constantFrom("*", "..*", "*.*", "..[0]", "..[::2]", "..[?@ > 0]", "$..[?@.*]", "[-1, 0].*");
  fc.assert(
    fc.property(fc.json({ maxDepth: 4 }), texts, (json, text: string) => {
      const [removed, updated, data] = [JSON.parse(json), JSON.parse(json), frozen(JSON.parse(json))];
      removeAll(removed, text);
      updateAll(updated, text, (old) => [old]);
      expect(omitAll(data, [text])).toEqual(removed);
      expect(updateAllIn(data, text, (old) => [old])).toEqual(updated);
    }),
    { seed: 14, numRuns: 1000 },
  );
});
