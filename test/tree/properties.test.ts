import { isDeepStrictEqual } from "node:util";
import fc from "fast-check";
import { describe, expect, it } from "vitest";
import { formatPath, get } from "../../src/index.js";
import * as tree from "../../src/tree.js";
import { failure } from "../support/failure.js";
import { anyData, json, nest } from "./support.js";

const { applyPatch, check, diff, equals, flatten, merge, mergePatch, omit, pick, toPatch, unflatten, walk } = tree;

// All generated data is frozen, so a function that changed its input would throw.
function holds<Values extends [unknown, ...unknown[]]>(...args: Parameters<typeof fc.property<Values>>): void {
  fc.assert(fc.property<Values>(...args), { seed: 20_261_221, numRuns: 3000 });
}

function visits(data: unknown): tree.Visit[] {
  const all: tree.Visit[] = [];
  walk(data, { enter: (visit) => all.push(visit) });
  return all;
}

describe("on random data", () => {
  it("unflatten undoes flatten", () => {
    holds<[unknown]>(anyData, (data) => isDeepStrictEqual(unflatten(flatten(data)), data));
  });

  it("a patch from a diff leads from one value to the other", () => {
    holds<[unknown, unknown]>(anyData, anyData, (a, b) => isDeepStrictEqual(applyPatch(a, toPatch(diff(a, b))), b));
  });

  it("equals and diff agree with Node's deep equality", () => {
    holds<[unknown, unknown]>(anyData, anyData, (a, b) => {
      const equal = isDeepStrictEqual(a, b);
      return equals(a, b) === equal && (diff(a, b).length === 0) === equal;
    });
    holds<[unknown]>(json, (data) => equals(data, structuredClone(data)) && !diff(data, structuredClone(data))[0]);
  });

  it("get resolves every reported path", () => {
    holds<[unknown, unknown]>(anyData, anyData, (a, b) => {
      for (const { path, keys, value } of visits(a)) expect([path, get(a, path)]).toEqual([formatPath(keys), value]);
      for (const [path, value] of Object.entries(flatten(a))) expect(get(a, path)).toBe(value);
      for (const { path, before, after } of diff(a, b)) expect([get(a, path), get(b, path)]).toEqual([before, after]);
    });
  });

  it("pick keeps a path where it is, and omit takes it away", () => {
    holds<[unknown, number]>(anyData, fc.nat(), (data, choice) => {
      const all = visits(data);
      const { path, keys, value } = all[choice % all.length] as tree.Visit;
      expect(get(pick(data, [path]), path)).toBe(value);
      if (path) expect(visits(omit(data, [keys])).length).toBe(all.length - visits(value).length);
    });
  });

  it("a merge holds every leaf of its last source, and data passes a check against itself", () => {
    holds<[unknown, unknown]>(json, json, (a, b) => {
      const merged = merge(a, b);
      // A falsy source is passed over.
      for (const { path, value } of visits(b || a)) {
        if (typeof value !== "object") expect(get(merged, path)).toBe(value);
      }
      expect(check(a, a)).toEqual([]);
    });
  });
});

const everyFunction: Record<string, (a: unknown, b: unknown) => unknown> = {
  walk: visits,
  flatten,
  merge,
  concat: (a, b) => tree.mergeWith({ arrays: "concat" }, a, b),
  equals,
  diff,
  mergePatch,
  applyPatch: (a, b) => applyPatch(a, [...toPatch(diff(a, b)), { op: "test", path: "", value: b }]),
  inferType: (a, b) => tree.inferType([a, b]),
  check,
};

describe.each(Object.entries(everyFunction))("%s", (_, work) => {
  it("names a cycle", () => {
    const cyclic = () => {
      const node = { child: {} };
      return Object.assign(node, { child: { parent: node } });
    };
    expect(failure(() => work(cyclic(), cyclic()))).toMatchObject({ code: "limit", path: "child.parent" });
  });

  it("takes 1,000 levels and no more", () => {
    expect(() => work(nest(1000, 1), nest(1000, 1))).not.toThrow();
    for (const depth of [1001, 100_000]) expect(failure(() => work(nest(depth, 1), nest(depth, 1))).code).toBe("limit");
  });

  it("takes a shared branch for no cycle", () => {
    const twice = (shared: object) => ({ a: shared, b: { c: shared } });
    const apart = () => ({ a: { n: 1 }, b: { c: { n: 1 } } });
    expect(work(twice({ n: 1 }), twice({ n: 1 }))).toEqual(work(apart(), apart()));
  });

  it("changes no input", () => {
    fc.assert(
      fc.property(json, json, (a, b) => {
        const copies = structuredClone([a, b]);
        work(copies[0], copies[1]);
        return isDeepStrictEqual(copies, [a, b]);
      }),
      { seed: 1, numRuns: 500 },
    );
  });
});

describe("prototypes", () => {
  const text = '{"__proto__":{"bad":1},"constructor":{"prototype":{"bad":1}},"a":{"__proto__":{"bad":1}}}';
  const hostile: unknown = JSON.parse(text);

  it.each<[string, () => unknown]>([
    ["merge", () => merge({}, { a: {} }, hostile, hostile)],
    ["mergePatch", () => mergePatch({}, hostile)],
    ["unflatten", () => unflatten(flatten(hostile))],
    ["applyPatch", () => applyPatch({ a: {} }, toPatch(diff({ a: {} }, hostile)))],
    ["pick", () => pick(hostile, ["__proto__.bad", "constructor.prototype.bad", "a.__proto__"])],
    ["omit", () => omit({ ...(hostile as object), extra: 1 } as unknown, ["extra"])],
  ])("%s carries __proto__ over as an own key", (_, work) => {
    const result = work();
    expect(isDeepStrictEqual(result, hostile)).toBe(true);
    expect(["bad" in {}, "bad" in (result as object)]).toEqual([false, false]);
  });

  it("are out of reach of a patch and of omit", () => {
    for (const path of ["/__proto__/bad", "/constructor/prototype/bad", "/list/__proto__/bad"]) {
      expect(failure(() => applyPatch({ list: [] }, [{ op: "add", path, value: 1 }])).code).toBe("missing");
      expect(failure(() => applyPatch({ list: [] }, [{ op: "copy", from: path.slice(0, -4), path: "/a" }])).code).toBe(
        "missing",
      );
    }
    omit({} as unknown, ["__proto__.valueOf", "constructor.prototype.valueOf"]);
    expect(Object.hasOwn(Object.prototype, "valueOf")).toBe(true);
  });
});
