// Every way to write a segment, in both spellings.
import type { Random } from "../../law/random.js";
import type { Selector } from "./model.js";

export interface Spelling {
  random: Random;
  rooted: boolean;
}

export function quote({ random }: Spelling, text: string, rfc: boolean): string {
  const mark = random.pick(["'", '"']);
  const body = text.replace(new RegExp(`[\\\\${mark}]`, "g"), "\\$&");
  return `${mark}${rfc ? body.replaceAll("\n", "\\n") : body}${mark}`;
}

/** A key as it stands after a dot; undefined if it cannot. */
function bare({ rooted }: Spelling, key: string): string | undefined {
  if (rooted) return /^(?!\d)[\w\x80-\u{10ffff}]+$/u.test(key) ? key : undefined;
  return key.replace(/[.[\]\\\s*$=!<>&|(),"']/g, "\\$&") || undefined;
}

function inBrackets(spelling: Spelling, selector: Selector): string {
  if (selector === "*") return "*";
  if ("slice" in selector) return selector.slice;
  if ("filter" in selector) return `?${selector.filter}`;
  return typeof selector.key === "number" ? `${selector.key}` : quote(spelling, selector.key, spelling.rooted);
}

export function spellSegment(spelling: Spelling, selectors: Selector[], deep = false): string {
  const { random, rooted } = spelling;
  const [only] = selectors.length === 1 ? selectors : [];
  const key = typeof only === "object" && "key" in only ? only.key : undefined;
  const word = only === "*" ? "*" : typeof key === "string" && bare(spelling, key);
  if (word && random.chance(70)) return `${deep ? ".." : "."}${word}`;
  const lead = deep ? ".." : !rooted && random.chance(10) ? "." : "";
  if (only === "*" && !rooted && random.chance(30)) return `${lead}[]`;
  const blank = () => random.pick(["", "", "", " ", "\n"]);
  return `${lead}[${selectors.map((selector) => blank() + inBrackets(spelling, selector) + blank()).join(",")}]`;
}
