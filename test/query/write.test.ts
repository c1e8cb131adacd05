import { describe, expect, test } from "vitest";
import { query, removeAll, updateAll } from "../../src/query.js";
import { failure } from "../support/failure.js";

const double = (old: unknown): number => (old as number) * 2;

describe("updateAll", () => {
  test("changes each match in place, in order, and creates nothing", () => {
    const data = { a: [{ n: 1 }, {}, { n: 2 }], m: new Map([["n", 3]]), n: 4 };
    const seen: unknown[] = [];
    expect(updateAll(data, "..n", (old) => seen.push(old))).toBe(4);
    expect(seen).toEqual([4, 1, 2, 3]);
    expect(data).toEqual({ a: [{ n: 2 }, {}, { n: 3 }], m: new Map([["n", 4]]), n: 1 });
    expect(updateAll(data, "x.y" as string, double)).toBe(0);
    expect(data).not.toHaveProperty("x");
  });

  test("changes a place once, however often it is matched", () => {
    const shared = [1];
    expect(updateAll([shared, shared], "*[0, -1, '0', *]", double)).toBe(1);
    expect(shared).toEqual([2]);
  });

  test("finds all matches first, and hides no old value from a later callback", () => {
    const list = [1, 2, 3];
    updateAll(list, "[?@ >= $[0]]", (old) => old + list.reduce((sum, value) => sum + value));
    expect(list).toEqual([7, 8, 9]);
  });

  test("changes a match inside another first, so that a copy of the outer one keeps it", () => {
    const data: unknown = { node: { node: { node: {} } } };
    expect(updateAll(data, "..node", (old) => ({ ...(old as object), seen: true }))).toBe(3);
    expect(data).toEqual({ node: { seen: true, node: { seen: true, node: { seen: true } } } });
  });

  test("changes nothing when the callback throws, inner matches included", () => {
    const data: unknown = { a: { a: 1 }, b: { a: { a: 2 } } };
    const before = structuredClone(data);
    for (const failing of [1, 2, 3, 4]) {
      let calls = 0;
      const change = (): string => {
        if (++calls === failing) throw new RangeError("no");
        return "new";
      };
      expect(() => updateAll(data, "..a", change)).toThrow(RangeError);
      expect(data).toEqual(before);
    }
  });

  test("changes nothing when a later place refuses", () => {
    const heir = Object.create({ n: 1 });
    const data = [{ n: 1 }, heir, new Map([["n", 1]]), Object.freeze({ n: 1 })];
    expect(failure(() => updateAll(data, "*.n", double))).toMatchObject({ code: "refused", path: "[3].n" });
    expect([data[0], Object.keys(heir), data[2]]).toEqual([{ n: 1 }, [], new Map([["n", 1]])]);
  });

  test("refuses a value in the place of the callback, even without a match", () => {
    expect(failure(() => updateAll([1], "[?@ > 1]", 5 as never)).message).toBe("Expected a callback, found a number");
  });

  test("writes through a setter, and to an own __proto__ as data", () => {
    let stored = 1;
    const data = [
      Object.defineProperty({}, "n", { get: () => stored, set: (value) => (stored = value) }),
      JSON.parse('{"__proto__": 1}'),
    ];
    expect(updateAll(data, "*['n', '__proto__']", () => ({ polluted: true }))).toBe(2);
    expect([stored, JSON.stringify(data[1])]).toEqual([{ polluted: true }, '{"__proto__":{"polluted":true}}']);
    expect(Object.getPrototypeOf(data[1])).toBe(Object.prototype);
  });
});

describe("removeAll", () => {
  test.each<[string, number[]]>([
    ["a[?@ > 4]", [1, 2]],
    ["a[3, 0, 0, -1]", [5, 6]],
    ["a[::-2]", [1, 6]],
    ["$.a[*]", []],
    ["a[9]", [1, 5, 6, 2]],
  ])("%s closes the gaps", (text, left) => {
    const a = [1, 5, 6, 2];
    expect(removeAll({ a }, text)).toBe(4 - left.length);
    expect(a).toEqual(left);
  });

  test("removes keys, entries and matches inside matches", () => {
    const data: unknown = { x: { x: 1 }, list: [{ x: 2, y: 3 }], map: new Map([["x", 4]]) };
    expect(removeAll(data, "..x")).toBe(4);
    expect(data).toStrictEqual({ list: [{ y: 3 }], map: new Map() });
  });

  test("passes over an inherited key, as remove does", () => {
    const data: unknown[] = [{ n: 1 }, Object.create({ n: 1 })];
    expect(removeAll(data, "*.n")).toBe(1);
    expect(query(data, "*.n")).toEqual([1]);
  });

  test("keeps holes and undefined elements, which are no matches", () => {
    const list = Object.assign([], { 0: 1, 2: undefined, 3: 2 });
    expect(removeAll(list, "[0]")).toBe(1);
    expect(Object.entries(list)).toEqual([
      ["1", undefined],
      ["2", 2],
    ]);
  });

  test.each([Object.freeze({ 0: 1 }), Object.seal([1]), Object.freeze(new Map([[0, 1]])), new Uint8Array(1)])(
    "changes nothing when a later place refuses (%#)",
    (locked) => {
      const data = [{ 0: 1 }, [1], locked];
      expect(failure(() => removeAll(data, "*[0]")).code).toBe("refused");
      expect(data.slice(0, 2)).toEqual([{ 0: 1 }, [1]]);
    },
  );
});

describe.each([
  ["updateAll", (data: unknown, text: string) => updateAll(data, text, double)],
  ["removeAll", (data: unknown, text: string) => removeAll(data, text)],
])("%s", (_, write) => {
  test.each(["", "$", "[0, 'length']"])("refuses %j", (text) => {
    const list = [1];
    expect(failure(() => write(list, text)).code).toBe("refused");
    expect(list).toEqual([1]);
  });

  test.each(["__proto__.toString", "constructor.prototype.toString", "..toString", "*.map"])(
    "%s reaches no prototype",
    (text) => {
      expect(write({ list: [] }, text)).toBe(0);
    },
  );

  test("changes nothing that a prototype holds", () => {
    const defaults = { limits: { ports: [1] } };
    const data = [{ limits: { ports: [1] } }, Object.create(Object.create(defaults))];
    expect(failure(() => write(data, "*.limits.ports[0]"))).toMatchObject({
      code: "refused",
      message: 'Cannot change "[1].limits.ports[0]": "[1].limits" belongs to a prototype',
    });
    expect([data[0], defaults]).toEqual([{ limits: { ports: [1] } }, { limits: { ports: [1] } }]);
  });

  test("writes into what a getter gives", () => {
    class Holder {
      readonly #list = [1];
      get list(): number[] {
        return this.#list;
      }
    }
    const holder = new Holder();
    expect(write(holder, "list[*]")).toBe(1);
    expect(holder.list).not.toContain(1);
  });

  test("changes nothing in data with a cycle", () => {
    const data = { n: 1, self: {} };
    data.self = data;
    expect(failure(() => write(data, "..n")).code).toBe("limit");
    expect(data.n).toBe(1);
  });
});
