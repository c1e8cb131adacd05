import fc from "fast-check";

export class Point {
  constructor(
    public x: number,
    public y: number,
  ) {}
  get sum(): number {
    return this.x + this.y;
  }
}

/** `leaf` inside `depth` objects, each with the one key `k`. */
export function nest(depth: number, leaf: unknown): unknown {
  let value = leaf;
  for (let level = 0; level < depth; level++) value = { k: value };
  return value;
}

/** Freezes all of `value`, so that any change to it throws. */
export function frozen<Value>(value: Value): Value {
  if (typeof value === "object" && value !== null) Object.values(Object.freeze(value)).forEach(frozen);
  return value;
}

// Few enough that two random objects share keys.
const ODD_KEYS = ["a", "b", "", ".", "a.b", "0", "1", "-1", "007", "[0]", "*", "$", "-", "~0", "a/b", '"', "\\"];
const BUILT_IN_KEYS = ["__proto__", "constructor", "prototype", "toString", "length"];
const key = fc.oneof(
  { arbitrary: fc.constantFrom(...ODD_KEYS, ...BUILT_IN_KEYS), weight: 9 },
  { arbitrary: fc.string({ unit: "binary", maxLength: 3 }), weight: 1 },
);
const scalar = fc.constantFrom<unknown>(null, true, false, 0, 1, 1.5, "", "1", "text");

function trees(rich: boolean): fc.Arbitrary<unknown> {
  const others = fc.constantFrom<unknown>(undefined, Number.NaN, 1n, new Date(0), new Date(1), new Set([1]), /x/);
  return fc
    .letrec((tie) => {
      const entries = fc.array(fc.tuple(key, tie("value")), { maxLength: 4 });
      const richer = [
        others,
        entries.map((list) => new Map(list)),
        tie("value").map((value) => new Map([[1, value]])),
        tie("value").map((value) => new Point(value as number, 2)),
      ];
      const value = fc.oneof(
        { maxDepth: 4 },
        scalar,
        fc.array(tie("value"), { maxLength: 4 }),
        entries.map(Object.fromEntries),
        entries.map(Object.fromEntries),
        ...(rich ? [fc.oneof(...richer)] : []),
      );
      return { value };
    })
    .value.map(frozen);
}

/** Frozen JSON with odd keys and empty containers. */
export const json: fc.Arbitrary<unknown> = trees(false);

/** The same with dates, `Map`s, `bigint`, `NaN`, `undefined` and instances. */
export const anyData: fc.Arbitrary<unknown> = trees(true);
