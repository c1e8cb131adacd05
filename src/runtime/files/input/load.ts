import type { StandardSchema } from "../../../types/convert/standard-schema.js";
import { PathError } from "../../path/error.js";
import { subject } from "../error.js";
import { formatOfContent, formatOfName } from "../formats/detect.js";
import {
  type AnyFormat,
  checkIsOptions,
  type EitherFormat,
  type Format,
  type FormatName,
  isBinary,
  isCustom,
} from "../formats/format.js";
import { isMarkdown, splitFrontMatter } from "../formats/front-matter.js";
import { parseCustom, parseOne, sizeLimit, toText } from "../formats/parse.js";
import { type FileSource, filePath, openSource, readBytesSync, readContent, type Source } from "./source.js";
import { readBatches } from "./stream.js";
import { checkSchema, type Loaded, validate, validateAsync } from "./validate.js";

/**
 * The options of `load`, `loadSync` and `loadAll`.
 *
 * @example
 * ```ts
 * import { type LoadOptions, load } from "typath/files";
 *
 * const options: LoadOptions = { format: "yaml" };
 * const list = await load(new Response("[a, b]"), options); // => ["a", "b"]
 * ```
 */
export interface LoadOptions<
  Schema extends StandardSchema = StandardSchema,
  Content extends string | Uint8Array = string,
> {
  /** By default it follows from the extension, else the content type, else the content. */
  format?: Format<Content> | EitherFormat | undefined;
  /** Checks the data and gives the result its type. An issue names its file, line and column. */
  schema?: Schema | undefined;
}

type AnyOptions = LoadOptions<StandardSchema, string | Uint8Array>;

// The type parameter is the schema, not its output, so that `load<Config>(file)` is no unchecked cast.
type OutputOf<Schema> = Schema extends StandardSchema<infer Output> ? Output : never;

function checkOptions(options: AnyOptions): AnyOptions {
  checkIsOptions(options, "format, schema");
  if (options.format !== undefined) isCustom(options.format);
  checkSchema(options.schema);
  return options;
}

function parseWhole(content: string | Uint8Array, given: AnyFormat | undefined, name: string | undefined): Loaded {
  if (given !== undefined && isCustom(given)) return { value: parseCustom(content, given, name), name };
  const whole = toText(content, name);
  const frontMatter = isMarkdown(name, given) ? splitFrontMatter(whole, name) : undefined;
  const text = frontMatter?.padded ?? whole;
  const format = (frontMatter?.format ?? given ?? formatOfContent(text, true, name)) as FormatName;
  const { value, document } = parseOne(text, format, name);
  return { value, name, source: { text, format, keys: format === "jsonl" ? [] : [document] } };
}

/**
 * Reads a file, a stream, a `Request` or a `Response`. The result is `unknown`, or the schema's output.
 *
 * @example
 * ```ts
 * import { load } from "typath/files";
 * import { z } from "zod";
 *
 * const schema = z.object({ port: z.number() });
 * const config = await load(new Response("port: 8080"), { schema }); // type: { port: number } => { port: 8080 }
 * ```
 */
export async function load<
  Schema extends StandardSchema = StandardSchema,
  Content extends string | Uint8Array = string,
>(source: Source, options: LoadOptions<Schema, Content> = {}): Promise<OutputOf<Schema>> {
  const { format: given, schema } = checkOptions(options);
  const opened = openSource(source, given !== undefined && isCustom(given) && isBinary(given));
  const format = given ?? opened.format;
  const content = await readContent(opened, sizeLimit(format));
  return (await validateAsync(parseWhole(content, format, opened.name), schema)) as OutputOf<Schema>;
}

/**
 * `load` for a file, without a promise.
 *
 * @example
 * ```ts
 * import { loadSync, save } from "typath/files";
 *
 * await save("app.yaml", { port: 8080 });
 * const config = loadSync("app.yaml"); // type: unknown => { port: 8080 }
 * ```
 */
export function loadSync<Schema extends StandardSchema = StandardSchema, Content extends string | Uint8Array = string>(
  file: FileSource,
  options: LoadOptions<Schema, Content> = {},
): OutputOf<Schema> {
  const { format: given, schema } = checkOptions(options);
  const path = filePath(file);
  const format = given ?? formatOfName(path);
  return validate(parseWhole(readBytesSync(path, sizeLimit(format)), format, path), schema) as OutputOf<Schema>;
}

/**
 * Reads each YAML document, JSON Lines record or concatenated JSON value in turn. JSON is read as it arrives, in flat
 * memory.
 *
 * @example
 * ```ts
 * import { loadAll } from "typath/files";
 *
 * const records: unknown[] = [];
 * for await (const record of loadAll(new Response('{"id":1}\n{"id":2}\n'))) records.push(record);
 * const all = records; // => [{ id: 1 }, { id: 2 }]
 * ```
 */
export async function* loadAll<
  Schema extends StandardSchema = StandardSchema,
  Content extends string | Uint8Array = string,
>(source: Source, options: LoadOptions<Schema, Content> = {}): AsyncGenerator<OutputOf<Schema>, void, undefined> {
  const { format: given, schema } = checkOptions(options);
  if (typeof given === "object") {
    yield await load(source, options);
    return;
  }
  const { name, format: implied, chunks } = openSource(source);
  let empty = true;
  for await (const { values, text, format, base } of readBatches(chunks(), given ?? implied, name)) {
    empty &&= values.length === 0;
    for (const [index, value] of values.entries()) {
      const loaded = schema && { value, name, base, source: { text, format, keys: [index] } };
      yield (loaded ? await validateAsync(loaded, schema) : value) as OutputOf<Schema>;
    }
  }
  // An empty JSON file is what a failed export leaves. JSON Lines may have no record.
  if (empty && !given && implied === "json") throw new PathError("syntax", `${subject(name)} is empty`);
}
