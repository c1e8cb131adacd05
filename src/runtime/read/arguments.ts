import type { AnyPath } from "../../types/path/parse.js";
import { PathError } from "../path/error.js";

/** A read's path and fallback. They stay a list, since a fallback of `undefined` is a fallback. */
export type Args = [path?: AnyPath | undefined, fallback?: unknown];

/** The arguments of a read that also takes options, a schema or a callback: that alone, or after the path. */
export type ArgsWith<Extra> = [extra: Extra] | [path: AnyPath, extra: Extra, fallback?: unknown];

/** Parts the options, schema or callback from the other arguments. */
export function separate<Extra>(given: ArgsWith<Extra>): [extra: Extra, args: Args] {
  const [path, extra, ...fallback] = given.length === 1 ? ["", ...given] : given;
  if (extra !== Object(extra)) throw new PathError("refused", "Cannot read without a callback, schema or options");
  return [extra as Extra, [path, ...fallback] as Args];
}
