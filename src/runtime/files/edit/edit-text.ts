import { PathError } from "../../path/error.js";
import type { PatchOperation } from "../../tree/to-patch.js";
import { checkText, hintAtDocuments, soleDocument } from "../formats/documents.js";
import type { FormatName } from "../formats/format.js";
import { parseDocuments } from "../formats/parse.js";
import { rewrite } from "./rewrite.js";

/**
 * Applies a JSON Patch (RFC 6902) to a text. Comments, spacing, quotes, spellings, the order of keys and the line ends
 * stay everywhere else; an edit that cannot keep them is refused.
 *
 * @example
 * ```ts
 * import { editText } from "typath/files";
 *
 * const text = editText("a:   1 # why\n", "yaml", [{ op: "replace", path: "/a", value: 2 }]); // => "a:   2 # why\n"
 * ```
 */
export function editText(text: string, format: FormatName, patch: readonly PatchOperation[]): string {
  const values = parseDocuments(checkText(text, format), format);
  if (!Array.isArray(patch)) throw new PathError("syntax", "A JSON Patch is an array of operations");
  const document = soleDocument(values, format);
  if (document !== undefined) return rewrite(text, { each: [...new Array(document), patch] }, { format });
  try {
    return rewrite(text, { list: patch }, { format });
  } catch (error) {
    throw error instanceof PathError ? hintAtDocuments(error, values) : error;
  }
}
