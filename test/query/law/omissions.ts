import { attempt, type Case, type Family, type Setting } from "../../law/case.js";
import { compiles, observed } from "../../law/compile.js";
import { origins } from "../../law/make-value.js";
import { printValue } from "../../law/print.js";
import { membersOf, type Type } from "../../law/type.js";
import { makeSelector } from "./make-selector.js";
import { descendantsOf, select } from "./model.js";
import { spellSegment } from "./spell.js";

/** A query that is right for `type` and selects no array's `length`; undefined if the attempt went astray. */
function makeQuery({ random, type }: Setting): string | undefined {
  const spelling = { random, rooted: random.chance(50) };
  let text = spelling.rooted ? "$" : "";
  let model: Type | undefined = type;
  for (let left = 1 + random.below(3); left > 0 && model; left--) {
    const deep = random.chance(25);
    const parents = deep ? descendantsOf(model) : membersOf(model);
    if (model !== type && !select(parents, ["*"], false)) break;
    const selector = makeSelector(spelling, parents, left === 1);
    text += spellSegment(spelling, [selector], deep);
    model = select(parents, [selector], spelling.rooted);
  }
  return model && !text.includes("length") ? text : undefined;
}

/** `printValue`, for data with copies of Maps and instances in it, whose declared types are not on record. */
function printCopy(value: unknown): string {
  if (typeof value !== "object" || value === null || origins.has(value) || Object.isFrozen(value))
    return printValue(value);
  if (Array.isArray(value)) return `[${value.map(printCopy).join(", ")}]`;
  if (value instanceof Map) return `new Map(${printCopy([...value])})`;
  const prototype = Object.getPrototypeOf(value);
  const getters = prototype && prototype !== Object.prototype ? Reflect.ownKeys(prototype) : [];
  const keys = new Set([...Reflect.ownKeys(value), ...getters]);
  return `{ ${[...keys].map((key) => `[${printValue(key)}]: ${printCopy(Reflect.get(value, key))}`).join(", ")} }`;
}

/**
 * What the compiler cannot judge in a literal: a Map whose type it must infer, a key that holds `undefined` and so was
 * no match, and the absence of a key that every object seems to have.
 */
const UNJUDGED = /new Map\(|: undefined|toString|constructor/;

function omission(setting: Setting): Case {
  const { random, data, library, name } = setting;
  const texts = random.list(1, 2, () => makeQuery(setting)).filter((text) => text !== undefined);
  const source = JSON.stringify(texts);
  const { value, error } = attempt(() => library.omitAll?.(data, texts, { value: 7 }));
  // A class's getter cannot be omitted.
  if (error) return { label: "refused omission", claims: observed(error === "refused", "an omission fails", source) };
  const claims = [compiles(`const ${name} = omitAll(data, ${source}, { value: 7 });`, "a right omission is refused")];
  const printed = printCopy(value);
  if (UNJUDGED.test(printed + printValue(data))) return { label: "omission whose result is not judged", claims };
  claims.push(compiles(`{ const value: typeof ${name} = ${printed}; }`, "a value is outside the inferred type"));
  return { label: value === data ? "omission of nothing" : "omission", claims };
}

/** What `omitAll` returns belongs to its type. */
export const omissions: Family = { entry: "query", count: 5, make: omission };
