import { PathError } from "../../path/error.js";

/**
 * The built-in formats. `"json"` also reads comments and trailing commas.
 *
 * @example
 * ```ts
 * import { type FormatName, stringify } from "typath/files";
 *
 * const formats: FormatName[] = ["yaml", "toml"];
 * const texts = formats.map((format) => stringify({ a: 1 }, format)); // => ["a: 1\n", "a = 1\n"]
 * ```
 */
export type FormatName = "json" | "jsonl" | "yaml" | "toml";

/**
 * A format of your own. `parse` is given what `stringify` returns: bytes if `stringify({})` returns bytes, else text.
 *
 * @example
 * ```ts
 * import { type CustomFormat, parse } from "typath/files";
 *
 * const form: CustomFormat = {
 *   parse: (text) => Object.fromEntries(new URLSearchParams(text)),
 *   stringify: (value) => String(new URLSearchParams(value as Record<string, string>)),
 * };
 * const fields = parse("a=1&b=2", form); // => { a: "1", b: "2" }
 * ```
 */
export interface CustomFormat<Content extends string | Uint8Array = string> {
  parse(content: NoInfer<Content>): unknown;
  stringify(value: unknown): Content;
}

/**
 * A built-in format's name, or a format of your own.
 *
 * @example
 * ```ts
 * import { type Format, parse } from "typath/files";
 *
 * const read = (bytes: Uint8Array, format: Format) => parse(bytes, format);
 * const value = read(Buffer.from("a: 1"), "yaml"); // => { a: 1 }
 * ```
 */
export type Format<Content extends string | Uint8Array = string> = FormatName | CustomFormat<Content>;

/**
 * A format that may be a text or a binary one, for which no one `Content` is inferred. `parse` has no signature here,
 * or an inline format's `parse` would lose the type of its parameter.
 */
export interface EitherFormat {
  parse: object;
  stringify(value: unknown): string | Uint8Array;
}

/** A format whose kind of content does not matter. */
export type AnyFormat = FormatName | EitherFormat;

/** What messages call each format. */
export const LABELS: Record<FormatName, string> = { json: "JSON", jsonl: "JSON Lines", yaml: "YAML", toml: "TOML" };

/** Refuses what is no built-in format: plain JavaScript has no compiler to do so. */
export function checkFormatName(format: unknown): asserts format is FormatName {
  if (typeof format === "string" && Object.hasOwn(LABELS, format)) return;
  const what = typeof format === "string" ? `Unknown format "${format}"` : "This needs a built-in format";
  throw new PathError("refused", `${what}: use "json", "jsonl", "yaml" or "toml"`);
}

/** A format, a schema or an indent in the place of the options would be passed over in silence. */
export function checkIsOptions(options: unknown, names: string): void {
  if (typeof options === "object" && options !== null && !("~standard" in options || "parse" in options)) return;
  throw new PathError("type", `The options are an object: { ${names} }`);
}

/** Tells the caller's format from a built-in one, and refuses what is neither. */
export function isCustom(format: AnyFormat): format is CustomFormat<string | Uint8Array> {
  if (typeof format === "object" && format !== null) return true;
  checkFormatName(format);
  return false;
}

/** Whether a format of the caller's reads bytes. Only what it writes tells: CBOR can look like text. */
export function isBinary(format: CustomFormat<string | Uint8Array>): boolean {
  try {
    return ArrayBuffer.isView(format.stringify({}));
  } catch {
    // A format that only reads, or only writes arrays, gives no answer. Most formats are text.
    return false;
  }
}
