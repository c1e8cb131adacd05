// Every way that the design gives to write a path, and the ways that it rules out.
import type { Key } from "./model.js";
import { printValue } from "./print.js";
import type { Random } from "./random.js";

/** A path as an expression for the compiler, and the value of that expression. */
export interface Spelling {
  source: string;
  path: string | PropertyKey[];
}

/** The variables that spellings refer to. */
export const variables = "declare const key: string, index: number;";

export function spell(random: Random, keys: readonly Key[]): Spelling {
  return keys.every(fitsText) && random.chance(75) ? asText(random, keys) : asArray(keys);
}

export function fitsText({ value, variable }: Key): boolean {
  if (typeof value !== "string") return Number.isSafeInteger(value);
  // A variable that holds a dot is one of the law's exceptions.
  return !variable || /^[^.[\]\\]+$/.test(value);
}

function asArray(keys: readonly Key[]): Spelling {
  const holes = { string: "key", number: "index", numeral: "`${index}`" };
  const sources = keys.map(({ value, variable }) => (variable ? holes[variable] : printValue(value)));
  return { source: `[${sources.join(", ")}]`, path: keys.map((key) => key.value) };
}

function asText(random: Random, keys: readonly Key[]): Spelling {
  if (!keys.some((key) => key.variable)) return fromText(segments(random, keys).join("") || random.pick(["", "."]));
  const parts = keys.map(({ value, variable }, at) => {
    if (!variable) {
      const text = segment(random, value, at === 0);
      return { text, source: JSON.stringify(text).slice(1, -1) };
    }
    // With nothing around it, a string variable would be a whole path of unknown length.
    const [open, close] = variable === "number" ? ["[", "]"] : [at > 0 || keys.length === 1 ? "." : "", ""];
    const hole = variable === "string" ? "${key}" : "${index}";
    return { text: `${open}${String(value)}${close}`, source: `${open}${hole}${close}` };
  });
  return { source: `\`${parts.map((part) => part.source).join("")}\``, path: parts.map((part) => part.text).join("") };
}

const fromText = (path: string): Spelling => ({ source: JSON.stringify(path), path });

function segments(random: Random, keys: readonly Key[]): string[] {
  return keys.map((key, at) => segment(random, key.value, at === 0));
}

function segment(random: Random, key: PropertyKey, first: boolean): string {
  const spareDot = random.chance(10) ? "." : "";
  if (typeof key !== "string") return `${spareDot}[${String(key)}]`;
  // A backslash may stand before any character, not only where it must.
  const escaped = (reserved: string) =>
    [...key].map((letter) => (reserved.includes(letter) || random.chance(2) ? `\\${letter}` : letter)).join("");
  const quoted = (quote: string) => `${spareDot}[${quote}${escaped(`\\${quote}`)}${quote}]`;
  const isIndex = Number.isSafeInteger(Number(key)) && String(Number(key)) === key;
  return random.weighted(
    [key ? 12 : 0, () => `${first ? spareDot : "."}${escaped(".[]\\")}`],
    [key && !isIndex && !/^["']/.test(key) ? 1 : 0, () => `${spareDot}[${escaped(".[]\\")}]`],
    [1, () => quoted('"')],
    [1, () => quoted("'")],
  );
}

const flawsAnywhere = ["..b", "[]", "[b.c]", "[0]b", "]", "[[0]]", '["a"b]', '["a"]b', "..[0]"];
const flawsAtEnd = ["[0", "[", "\\", '["a', "['a'", "['a\"]", '["a\\"]', "[a\\]", "[0]."];

/** The text of `keys`, which must be literals that fit a text, with one flaw in its grammar. */
export function misspell(random: Random, keys: readonly Key[]): Spelling {
  const parts = segments(random, keys);
  if (random.chance(50)) parts.splice(random.below(parts.length + 1), 0, random.pick(flawsAnywhere));
  else parts.push(random.pick(keys.length > 0 ? [".", ".", ...flawsAtEnd] : flawsAtEnd));
  return fromText(parts.join(""));
}
