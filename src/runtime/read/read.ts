import type { Reader as TypedReader } from "../../types/read/reader.js";
import { raise } from "./issue.js";
import { Reader } from "./reader.js";

/**
 * Makes a reader, whose reads check a value's type and throw a `PathError` that says where and why it does not fit.
 * Paths complete and are checked where the data's type is known.
 *
 * @example
 * ```ts
 * import { read } from "typath/read";
 *
 * const r = read(JSON.parse('{ "user": { "name": "Ann", "age": "41" } }'));
 * const name = r.string("user.name"); // type: string => "Ann"
 * const retries = r.int("retries", 3); // type: number => 3
 * r.int("user.age"); // throws: "user.age" is a string; expected an integer
 * ```
 */
export function read<Data>(data: Data): TypedReader<Data>;
export function read(data: unknown): unknown {
  return new Reader(data, raise);
}
