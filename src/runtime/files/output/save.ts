import { PathError } from "../../path/error.js";
import { detectFormat, formatOfName } from "../formats/detect.js";
import { checkIsOptions, type EitherFormat, type Format, type FormatName, LABELS } from "../formats/format.js";
import { isMarkdown, joinFrontMatter, splitFrontMatter } from "../formats/front-matter.js";
import { toText } from "../formats/parse.js";
import { type StringifyOptions, stringify } from "../formats/stringify.js";
import { type FileSource, filePath, openSource, readContent } from "../input/source.js";
import { MAX_SIZE } from "../limits.js";
import { fs } from "../modules.js";
import { writeAtomic } from "./atomic.js";

/**
 * `stringify`'s options, and the format where the file's name does not tell it.
 *
 * @example
 * ```ts
 * import { type SaveOptions, save } from "typath/files";
 *
 * const options: SaveOptions = { format: "json", indent: 4 };
 * await save(".apprc", { port: 80 }, options);
 * ```
 */
export interface SaveOptions<Content extends string | Uint8Array = string> extends StringifyOptions {
  format?: Format<Content> | EitherFormat | undefined;
}

/** The text of a file, or undefined where there is none to read. */
async function textOnDisk(path: string): Promise<string | undefined> {
  const stats = await fs()
    .promises.stat(path)
    .catch(() => undefined);
  return stats?.isFile() && stats.size > 0 ? toText(await readContent(openSource(path), MAX_SIZE), path) : undefined;
}

/** The format that `load` would find in a file without a known extension. */
async function formatOnDisk(path: string): Promise<FormatName> {
  const text = await textOnDisk(path);
  if (text !== undefined) return detectFormat(text, path);
  throw new PathError("refused", `Cannot tell a format from the name ${path}: pass the format option`);
}

/** A Markdown file's text with a value for its front matter, which is all that `load` reads of it. */
async function withFrontMatter(
  path: string,
  value: unknown,
  given: FormatName | undefined,
  options: StringifyOptions,
): Promise<string> {
  const { format: found, surround } = splitFrontMatter((await textOnDisk(path)) ?? "", path);
  const format = given ?? found;
  if (surround.before && format !== found) {
    throw new PathError("refused", `The front matter of ${path} is ${LABELS[found]}: leave out the format option`);
  }
  return joinFrontMatter(stringify(value, format, options), surround, format);
}

/**
 * Writes a value to a file, all or nothing. The file keeps its mode, and a symlink is followed. The text is written
 * anew, in UTF-8: to keep a file's comments and layout, use `editText`. Of a Markdown file, only the front matter is
 * replaced.
 *
 * @example
 * ```ts
 * import { load, save } from "typath/files";
 *
 * await save("app.toml", { server: { port: 8080 } });
 * const config = await load("app.toml"); // => { server: { port: 8080 } }
 * ```
 */
export async function save<Content extends string | Uint8Array = string>(
  file: FileSource,
  value: unknown,
  options: SaveOptions<Content> = {},
): Promise<void> {
  checkIsOptions(options, "format, indent, sortKeys");
  const path = filePath(file);
  if (isMarkdown(path, options.format)) {
    return writeAtomic(path, await withFrontMatter(path, value, options.format as FormatName | undefined, options));
  }
  const format = options.format ?? formatOfName(path) ?? (await formatOnDisk(path));
  await writeAtomic(path, stringify(value, format as Format<Content>, options));
}
