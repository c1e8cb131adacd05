import { PathError } from "../../path/error.js";
import { detectFormat, formatOfName } from "../formats/detect.js";
import { checkIsOptions, type EitherFormat, type Format, type FormatName } from "../formats/format.js";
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

/** The format that `load` would find in a file without a known extension. */
async function formatOnDisk(path: string): Promise<FormatName> {
  const stats = await fs()
    .promises.stat(path)
    .catch(() => undefined);
  if (stats?.isFile() && stats.size > 0)
    return detectFormat(toText(await readContent(openSource(path), MAX_SIZE), path), path);
  throw new PathError("refused", `Cannot tell a format from the name ${path}: pass the format option`);
}

/**
 * Writes a value to a file, all or nothing. The file keeps its mode, and a symlink is followed. The text is written
 * anew, in UTF-8: to keep a file's comments and layout, use `editText`.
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
  const format = options.format ?? formatOfName(path) ?? (await formatOnDisk(path));
  await writeAtomic(path, stringify(value, format as Format<Content>, options));
}
