import { spell } from "../path/format.js";

const LINE_BREAKS = /[\n\v\f\r\x85\u2028\u2029]/g;

function escaped(unit: string): string {
  const short = JSON.stringify(unit).slice(1, -1);
  return short === unit ? `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}` : short;
}

/** Text with its line breaks escaped as in JSON. */
export function oneLine(text: string): string {
  return text.replace(LINE_BREAKS, escaped);
}

/** A path on one line, which is also a query for that place. Only JSONPath has escapes for a key's line breaks. */
export function pathLine(keys: readonly PropertyKey[], path: string = spell(keys)): string {
  if (path.search(LINE_BREAKS) < 0) return path || ".";
  const segments = keys.map((key) =>
    /^[a-z_]\w*$/i.test(String(key)) ? `.${String(key)}` : `[${JSON.stringify(key)}]`,
  );
  return oneLine(`$${segments.join("")}`);
}
