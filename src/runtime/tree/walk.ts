import { PathError } from "../path/error.js";
import { appendKey } from "../path/format.js";
import { entriesOf, type Keyed } from "../value/keyed.js";
import { fieldsOf } from "../value/model.js";
import { type Container, isMap, shapeOf } from "../value/shape.js";
import { descend, isSpellable } from "./descend.js";

/**
 * A place in the data: `get(data, path)` and `get(data, keys)` both give `value`.
 *
 * @example
 * ```ts
 * import { type Visit, walk } from "typath/tree";
 *
 * const visits: Visit[] = [];
 * walk({ a: 1 }, { enter: (visit) => void visits.push(visit) });
 * const last = visits.at(-1); // => { path: "a", keys: ["a"], value: 1 }
 * ```
 */
export interface Visit {
  path: string;
  keys: (string | number)[];
  value: unknown;
}

/**
 * The callbacks of `walk`.
 *
 * @example
 * ```ts
 * import { type Visitor, walk } from "typath/tree";
 *
 * const shallow: Visitor = { enter: ({ keys }) => (keys.length > 0 ? "skip" : undefined) };
 * walk({ a: { b: 1 } }, shallow);
 * ```
 */
export interface Visitor {
  /** Called before a value's children. `"skip"` leaves them out, and `"stop"` ends the walk at once. */
  enter?: ((visit: Visit) => "skip" | "stop" | undefined) | ((visit: Visit) => void) | undefined;
  /** Called after a value's children, for leaves and skipped values too. */
  leave?: ((visit: Visit) => void) | undefined;
}

// A Map with a key that no path spells is a leaf: nothing in it could be reported truly.
function childKeys(value: unknown): Iterable<string | number> | undefined {
  const shape = shapeOf(value);
  if (shape === "leaf") return undefined;
  if (shape === "array") return (value as unknown[]).keys();
  if (shape !== "map") return fieldsOf(value as object);
  const keys = [...entriesOf(value as Keyed).keys()];
  return keys.every(isSpellable) ? keys : undefined;
}

/**
 * Visits the data and every value in it, depth first, parents before their children.
 *
 * @example
 * ```ts
 * import { walk } from "typath/tree";
 *
 * const paths: string[] = [];
 * walk({ tls: { key: "k" }, ports: [80] }, {
 *   enter({ path }) {
 *     paths.push(path);
 *     return path === "tls" ? "skip" : undefined;
 *   },
 * });
 * const seen = paths; // => ["", "tls", "ports", "ports[0]"]
 * ```
 */
export function walk(data: unknown, visitor: Visitor): void {
  const keys: (string | number)[] = [];
  const parents: unknown[] = [];
  const goesOn = (value: unknown, path: string): boolean => {
    const visit: Visit = { path, keys: keys.slice(), value };
    const order = visitor.enter?.(visit);
    if (order === "stop") return false;
    const children = order === "skip" ? undefined : childKeys(value);
    if (children) {
      descend(parents, value, keys);
      for (const key of children) {
        keys.push(key);
        if (!goesOn(isMap(value) ? value.get(key) : (value as Container)[key], appendKey(path, key))) return false;
        keys.pop();
      }
    }
    visitor.leave?.(visit);
    return true;
  };
  if (typeof (visitor?.enter ?? visitor?.leave) !== "function") {
    throw new PathError("type", "walk takes an object with an enter or a leave function");
  }
  goesOn(data, "");
}
