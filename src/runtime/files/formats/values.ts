import { place } from "../../path/describe.js";
import { errorAt } from "../../path/format.js";
import { isDate, isNative, isSet, tagOf } from "../../value/built-in.js";
import { isMap } from "../../value/shape.js";
import { MAX_DEPTH, TOO_DEEP } from "../limits.js";
import { copyForm } from "./form.js";
import { type FormatName, LABELS } from "./format.js";
import { Verbatim } from "./verbatim.js";
import { hasNoValue, Placeholder } from "./yaml/placeholder.js";

/** A message names no more keys of a path. */
const SHOWN_KEYS = 20;

/** Whether a value that `storable` returned, or a parser did, is an object with keys. */
export function isTable(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
}

/** Sets an own key, `__proto__` too. */
export function put(target: object, key: string, value: unknown): void {
  if (key in target)
    Object.defineProperty(target, key, { value, writable: true, enumerable: true, configurable: true });
  else (target as Record<string, unknown>)[key] = value;
}

/** A number where that is exact, else a bigint. */
export function toInteger(digits: string | bigint): number | bigint {
  return Number.isSafeInteger(Number(digits)) ? Number(digits) : BigInt(digits);
}

/** Whether the usual spelling of a number would read back as something else: 0 for -0, a bigint for 1e20. */
export function isAwkward(value: number): boolean {
  return Object.is(value, -0) || (Number.isFinite(value) && Math.abs(value) > Number.MAX_SAFE_INTEGER);
}

/** A finite number, spelled so that it reads back as itself. */
export function numberText(value: number): string {
  return isAwkward(value) ? (value === 0 ? "-0.0" : value.toExponential()) : String(value);
}

/** What an object's `toJSON` returns, or the object. A library's map stays a map: MobX's would become a list of pairs. */
function jsonForm(object: object): unknown {
  if (isMap(object) && !isNative(object, Map)) return object;
  return "toJSON" in object && typeof object.toJSON === "function" ? object.toJSON() : object;
}

interface Storing {
  sortKeys?: boolean | undefined;
  /** Where the data stands in its document. */
  base?: readonly PropertyKey[] | undefined;
  /** An edit may carry a template's placeholder to another place. Written anew, the data is to be data. */
  isEdit?: boolean;
}

/** A copy of `data` in plain objects, arrays and leaves, as `format` reads it back, or an error for what it cannot hold. */
export function storable(data: unknown, format: FormatName, { sortKeys, base = [], isEdit }: Storing = {}): unknown {
  const keys = [...base];
  const ancestors = new Set<unknown>();
  const refuse = (reason: string, code: "refused" | "limit" = "refused"): never => {
    throw errorAt(
      code,
      keys,
      () => `Cannot write ${place(keys.slice(0, SHOWN_KEYS), keys.length)} as ${LABELS[format]}: ${reason}`,
    );
  };
  const lacks = (what: string, advice = "remove it or convert it first"): never =>
    refuse(`the format cannot hold ${what}; ${advice}`);

  function leaf(value: unknown): unknown {
    if (value === null && format === "toml") lacks("null", "remove the key or give it a value");
    if (value === undefined) lacks("undefined");
    if (typeof value === "function" || typeof value === "symbol") lacks(`a ${typeof value}`);
    if (typeof value === "number" && !Number.isFinite(value) && format.startsWith("json")) lacks("NaN or Infinity");
    if (typeof value === "string" && format === "toml" && /\p{Surrogate}/u.test(value)) lacks("half a character");
    return typeof value === "bigint" ? toInteger(value) : value;
  }

  function table(entries: [unknown, unknown][]): object {
    const result = {};
    if (sortKeys) entries.sort(([a], [b]) => (String(a) < String(b) ? -1 : 1));
    for (const [key, value] of entries) {
      if (Object(key) === key || typeof key === "symbol") lacks("a Map key that is an object or a symbol");
      const name = leaf(String(key)) as string;
      if (Object.hasOwn(result, name)) lacks(`two Map keys that are both spelled "${name}"`);
      // As with JSON.stringify, a key that holds undefined counts as absent.
      if (value !== undefined) put(result, name, child(name, value));
    }
    return result;
  }

  function child(key: string | number, value: unknown): unknown {
    keys.push(key);
    const result = copy(value);
    keys.pop();
    return result;
  }

  function container(value: object): object {
    if (Array.isArray(value) || isSet(value)) return Array.from(value, (item, index) => child(index, item));
    if (isMap(value)) return table([...value]);
    const kind = tagOf(value);
    return kind === "Object" || kind === "Module"
      ? table(Object.entries(value))
      : lacks(`an object of the kind ${kind}`);
  }

  function copy(given: unknown): unknown {
    if (typeof given !== "object" || given === null) return leaf(given);
    if (given instanceof Verbatim) return given.suits(format) ? given : copy(given.value);
    if (given instanceof Placeholder) return isEdit && format === "yaml" ? given : refuse(hasNoValue(String(given)));
    if (isDate(given) && Number.isNaN(given.getTime())) lacks("an invalid Date");
    if (isDate(given) && format === "toml") {
      return /^[-+]/.test(given.toISOString()) ? lacks("a Date outside the years 0 to 9999") : given;
    }
    const value = jsonForm(given);
    if (typeof value !== "object" || value === null) return leaf(value);
    if (ancestors.has(given)) refuse("it contains itself");
    if (keys.length >= MAX_DEPTH) refuse(TOO_DEEP, "limit");
    ancestors.add(given);
    const result = container(value);
    ancestors.delete(given);
    if (format === "yaml") copyForm(given, result);
    return result;
  }

  return copy(data);
}
