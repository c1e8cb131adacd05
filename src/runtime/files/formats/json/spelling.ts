import { Verbatim } from "../verbatim.js";

/** A JSON literal's value, with its text where it would be written in another way. */
export function spelledLiteral(source: string, value: unknown): unknown {
  const usual = typeof value === "string" ? JSON.stringify(value) : String(value);
  return source === usual ? value : new Verbatim(source, value, { format: "json" });
}

/** False if every literal of a JSON text is surely spelled as it would be written. Digits in a string may mislead it. */
export function mayBeRespelled(text: string): boolean {
  if (/\\[u/]/.test(text)) return true;
  // Only a number with a fraction or an exponent, and minus zero, has several spellings.
  for (const [number] of text.matchAll(/(?<![^\s:,[/])(?:-?\d+[.eE][-+.\deE]*|-0)(?![^\s,\]}/])/g)) {
    if (String(Number(number)) !== number || number.includes("e")) return true;
  }
  return false;
}
