import { PathError } from "../../path/error.js";
import { failIn, type Origin } from "../error.js";
import { cleanText } from "../input/encoding.js";
import { checkLength, MAX_TREE_SIZE } from "../limits.js";
import { checkMemory } from "../memory.js";
import { checkFormatName, type FormatName, LABELS } from "./format.js";
import { outlineJson } from "./json/outline.js";
import type { TextOutline } from "./outline.js";
import { parseOne } from "./parse.js";
import { outlineToml } from "./toml/outline.js";
import { outlineYaml } from "./yaml/outline.js";

/** The values of a clean text, and where each stands in it. */
export function outlineText(text: string, format: FormatName, origin: Origin = {}): TextOutline {
  checkLength(text.length, MAX_TREE_SIZE, origin.name);
  const fail = failIn(text, LABELS[format], origin);
  if (format === "yaml") return outlineYaml(text, fail);
  checkMemory(text, format, "outline", fail);
  return (format === "toml" ? outlineToml : outlineJson)(text, fail);
}

/** Checks the arguments of `locate` and `editText`, and returns the clean text. */
export function checkText(text: string, format: FormatName): string {
  checkFormatName(format);
  if (typeof text !== "string") throw new PathError("type", "Expected a string: decode bytes, or read the file, first");
  const clean = cleanText(text);
  // Unlike the outline, this refuses a second value, and none.
  if (format === "json") parseOne(clean, format);
  return clean;
}

/**
 * The document in which paths start. Undefined for JSON Lines and for YAML of several documents, whose paths start with
 * a document's number. An empty document, as after a last `---`, does not make them several.
 */
export function soleDocument(values: readonly unknown[], format: FormatName): number | undefined {
  const filled = values.flatMap((value, index) => (value === null ? [] : index));
  return format === "jsonl" || filled.length > 1 ? undefined : (filled[0] ?? 0);
}

/** Explains a path that failed for want of a document's number. */
export function hintAtDocuments(error: PathError, values: readonly unknown[]): PathError {
  if (error.code === "missing" && typeof error.keys[0] === "string") {
    error.message += `; the text is a list of ${values.length} documents, so start with the number of one`;
  }
  return error;
}
