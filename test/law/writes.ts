import { attempt, type Case, type Family, type Setting } from "./case.js";
import { type Claim, compiles, refused } from "./compile.js";
import { conforms } from "./conforms.js";
import { makeKeys } from "./make-keys.js";
import { makeValue } from "./make-value.js";
import { lookUp, meetsBuiltIn, type Place } from "./model.js";
import { printType, printValue } from "./print.js";
import { type Spelling, spell } from "./spell.js";
import { membersOf, union } from "./type.js";
import { isException, isRefused, ruleOn, type Write } from "./write-model.js";

function write(setting: Setting): Case {
  const { random, type, data } = setting;
  const verb = random.pick(["set", "set", "set", "update", "remove", "remove"]);
  const plan: Write = { keys: makeKeys(random, type, data), removes: verb === "remove", copies: random.chance(40) };
  const name = plan.copies ? `${verb}In` : verb;
  const { source, path } = spell(random, plan.keys);
  const argument = (value: string) => (verb === "update" ? `() => (${value})` : value);

  if (meetsBuiltIn(type, plan.keys)) return { label: "path through a built-in", claims: [] };
  const ruling = ruleOn(type, plan, typeof path === "string");
  if ("refusal" in ruling) {
    const rest = plan.removes ? ");" : ", some<never>());";
    return {
      label: `write to ${ruling.refusal}`,
      claims: [refused(`${name}(data,`, source, rest, `${ruling.refusal} compiles in a write`)],
    };
  }

  const { places, required } = ruling;
  const wrong = required && !plan.removes && random.chance(25) ? wrongValues(places, setting.strictest) : [];
  if (wrong.length > 0) {
    const claim = refused(
      `${name}(data, ${source},`,
      argument(printValue(random.pick(wrong))),
      ");",
      "a wrong value compiles",
    );
    return { label: "write of a wrong value", claims: [claim] };
  }

  const valueType = places.length > 0 ? random.pick(places).type : type;
  const value = makeValue(random, valueType, 2);
  // The compiler pads the objects in a returned array with each other's keys, whatever function takes the callback.
  const padded = verb === "update" && /\[.*\{/.test(printValue(value));
  const last = plan.removes ? "" : `, ${argument(padded ? `some<${printType(valueType)}>()` : printValue(value))}`;
  const code = `${name}(data, ${source}${last});`;
  const before = printValue(data);
  const fault = tryWrite(setting, plan, name, path, value);
  const claims: Claim[] = [
    { code: `${code} // ${printValue(path)} in ${before}`, judge: (errors) => (errors.length > 0 ? undefined : fault) },
  ];
  if (required) claims.push(compiles(code, "a right write is refused"));
  return { label: required ? name : "write that the design leaves open", claims };
}

/** Values that no place takes. `undefined` is the near miss: a read may well give it. */
function wrongValues(places: Place[], strictest: boolean): unknown[] {
  const declared = union(...places.map((place) => place.type));
  const optional = places.some(({ role, certain }) => !certain && role !== "entry");
  // To the compiler a primitive is an object too, with a `length` or a `toString`.
  const primitives = membersOf(declared).some((member) => member.kind === "object") ? [] : ["wrong", 99];
  const candidates = [null, ...primitives, ...(optional && !strictest ? [] : [undefined, undefined])];
  return candidates.filter((value) => !conforms(value, declared));
}

/** Runs a write, and names the promise that it broke, if any. */
function tryWrite({ library, type, data }: Setting, plan: Write, name: string, path: Spelling["path"], value: unknown) {
  const { keys, removes, copies } = plan;
  const [before, wasThere] = [printValue(data), lookUp(data, keys).length > 0];
  const [mustRefuse, excepted] = [isRefused(data, plan), isException(type, data, plan)];
  const parents = keys.map((_, depth) => lookUp(data, keys.slice(0, depth))[0]);
  const parent = parents.at(-1);
  const length = Array.isArray(parent) ? parent.length : undefined;

  const result = attempt(() => library[name]?.(data, path, name.startsWith("update") ? () => value : value));
  if ((copies || result.error) && printValue(data) !== before) return "data changed that had to stay";
  if (result.error)
    return mustRefuse && result.error === "refused" ? undefined : `a write that compiles throws ${result.error}`;
  if (mustRefuse) return "a write runs that had to be refused";

  const after = copies ? result.value : data;
  if (removes) {
    const gone =
      length === undefined
        ? lookUp(after, keys).length === 0
        : (lookUp(after, keys.slice(0, -1))[0] as unknown[]).length === length - Number(wasThere);
    if (!gone || (!copies && result.value !== wasThere)) return "a removal leaves its key or answers wrongly";
  } else if (!Object.is(library.get?.(after, path), value)) return "get does not read back what was written";
  return excepted || conforms(after, type) ? undefined : "a write that compiles leaves data outside its type";
}

/** `set`, `update`, `remove` and their copying twins. */
export const writes: Family = { entry: "index", count: 3, make: write };
