import { PathError } from "../../path/error.js";
import { checkIsOptions, type Format, type FormatName, isCustom } from "./format.js";
import { stringifyJson } from "./json/write.js";
import { tomlSections } from "./toml/write.js";
import { isTable, storable } from "./values.js";
import { yamlText } from "./yaml/write.js";

/**
 * How the built-in formats lay out their text.
 *
 * @example
 * ```ts
 * import { type StringifyOptions, stringify } from "typath/files";
 *
 * const options: StringifyOptions = { indent: 0, sortKeys: true };
 * const json = stringify({ b: 1, a: 2 }, "json", options); // => '{"a":2,"b":1}\n'
 * ```
 */
export interface StringifyOptions {
  /** Spaces a level, 2 by default, for JSON and YAML. JSON also takes `"\t"`; 0 puts everything on one line. */
  indent?: number | "\t" | undefined;
  /** Writes each object's keys in order. */
  sortKeys?: boolean | undefined;
}

function builtIn(value: unknown, format: FormatName, { indent = 2, sortKeys }: StringifyOptions): string {
  if (indent === "\t" ? format === "yaml" : !Number.isInteger(indent) || indent < 0 || indent > 10) {
    throw new PathError("refused", "indent must be 0 to 10 spaces, or a tab for JSON");
  }
  if (format === "json") return `${stringifyJson(value, indent === "\t" ? indent : " ".repeat(indent), sortKeys)}\n`;
  if (format === "jsonl") {
    if (!Array.isArray(value)) throw new PathError("refused", "JSON Lines holds a list of records: pass an array");
    return Array.from(value, (record, index) => `${stringifyJson(record, "", sortKeys, [index])}\n`).join("");
  }
  const data = storable(value, format, { sortKeys });
  if (format === "yaml") return yamlText(data, indent ? { indent: indent as number } : { collectionStyle: "flow" });
  if (!isTable(data)) throw new PathError("refused", "TOML holds only a table at its top: put the data under a key");
  return tomlSections(data, []).join("\n");
}

/**
 * Writes a value as a file's content, with a final newline. What the format cannot hold is an error, never left out.
 *
 * @example
 * ```ts
 * import { stringify } from "typath/files";
 *
 * const yaml = stringify({ port: 80, id: 2n ** 64n }, "yaml"); // => "port: 80\nid: 18446744073709551616\n"
 * stringify({ port: null }, "toml"); // throws: cannot hold null
 * ```
 */
export function stringify<Content extends string | Uint8Array = string>(
  value: unknown,
  format: Format<Content>,
  options: StringifyOptions = {},
): NoInfer<Content> {
  checkIsOptions(options, "indent, sortKeys");
  return (isCustom(format) ? format.stringify(value) : builtIn(value, format, options)) as Content;
}
