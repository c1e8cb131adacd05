import type { AnyPath } from "../../../types/path/parse.js";
import { missing } from "../../path/describe.js";
import { toKeys } from "../../path/keys.js";
import { type Position, positionAt } from "../error.js";
import { checkText, hintAtDocuments, outlineText, soleDocument } from "./documents.js";
import type { FormatName } from "./format.js";
import { entryAt, type Outline } from "./outline.js";

/**
 * The offset of the key or item that `keys` name in a list of documents, the first of them being a document's number.
 * Where they lead to nothing, it is that of the last one that is there.
 */
export function offsetOf(documents: Outline, keys: readonly PropertyKey[]): { offset: number; found: boolean } {
  let [node, offset] = [documents, 0];
  for (const key of keys) {
    const entry = entryAt(node, key);
    if (!entry) return { offset, found: false };
    node = entry.value;
    offset = (entry.names[0] ?? node).start;
  }
  return { offset, found: true };
}

/**
 * Where a path's last key, or the list item that it names, stands in a text. A path that leads to nothing throws.
 *
 * @example
 * ```ts
 * import { locate } from "typath/files";
 *
 * const where = locate("server:\n  port: 80\n", "yaml", "server.port"); // => { line: 2, column: 3 }
 * ```
 */
export function locate(text: string, format: FormatName, path: AnyPath): Position {
  const keys = toKeys(path);
  const clean = checkText(text, format);
  const { values, documents } = outlineText(clean, format);
  const document = soleDocument(values, format);
  const { offset, found } = offsetOf(documents, document === undefined ? keys : [document, ...keys]);
  if (found || keys.length === 0) return positionAt(clean, offset);
  throw document === undefined
    ? hintAtDocuments(missing(values, keys), values)
    : missing(values[document] ?? null, keys);
}
