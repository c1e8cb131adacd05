// `yes` and `010` have one value under `%YAML 1.1` and another without it.
import { isDate } from "../../../value/built-in.js";
import { customTag } from "../form.js";
import { parseDocuments } from "../parse.js";
import { findIn, mapFormed } from "../spelled.js";
import { Verbatim } from "../verbatim.js";

export const YAML_11_START = "%YAML 1.1\n---\n";

/** Whether a spelled value has a leaf from under `%YAML 1.1`. */
export function hasYaml11(value: unknown): boolean {
  return findIn(value, (each) => each instanceof Verbatim && each.spelling.isYaml11 === true) !== undefined;
}

/** A spelled value for a document of one version. A leaf from the other keeps its spelling only with its value. */
export function inVersion(value: unknown, isYaml11: boolean): unknown {
  if (!(value instanceof Verbatim)) return mapFormed(value, (child) => inVersion(child, isYaml11));
  const { source, spelling } = value;
  if (spelling.format !== "yaml" || Boolean(spelling.isYaml11) === isYaml11) return value;
  const [[read]] = parseDocuments(`${isYaml11 ? YAML_11_START : ""}- ${value.text}`, "yaml") as [[unknown]];
  // YAML 1.2 has no dates and no `!!binary`, so their text is the nearest thing to them.
  const fits = Object.is(read, value.value) || isDate(value.value) || customTag(spelling.tag) !== undefined;
  return fits ? new Verbatim(source, read, { ...spelling, isYaml11 }) : value.value;
}
