import type { AnyPath } from "../../types/path/parse.js";
import type { NumberPath } from "../../types/query/summarize.js";
import { errorAt } from "../path/format.js";
import { toKeys } from "../path/keys.js";
import { isNumeric } from "./compare.js";
import { column, kindOf } from "./rows.js";

/**
 * What `summarize` returns. Without a number to go by, `min`, `max` and `mean` are undefined.
 *
 * @example
 * ```ts
 * import { type Summary, summarize } from "typath/query";
 *
 * const prices: Summary = summarize([{ price: null }], "price");
 * const mean = prices.mean ?? 0; // type: number => 0
 * ```
 */
export interface Summary {
  /** The rows that have a number at the path. */
  count: number;
  sum: number;
  min: number | undefined;
  max: number | undefined;
  mean: number | undefined;
}

/**
 * The count, sum, least, greatest and mean of the numbers at a path. A missing value or `null` is skipped; any
 * other value that is no number throws a `PathError`.
 *
 * @example
 * ```ts
 * import { summarize } from "typath/query";
 *
 * const books = [{ price: 8 }, { price: 12 }, { price: null }];
 * const prices = summarize(books, "price"); // => { count: 2, sum: 20, min: 8, max: 12, mean: 10 }
 * ```
 */
export function summarize<Row, const P extends AnyPath>(rows: readonly Row[], path: NumberPath<Row, P>): Summary;
export function summarize(rows: readonly unknown[], path: AnyPath): Summary {
  let count = 0;
  let sum = 0;
  let min = Infinity;
  let max = -Infinity;
  for (const [index, value] of column(rows, path).entries()) {
    if (value == null) continue;
    if (!isNumeric(value) || Number.isNaN(value)) {
      const found = isNumeric(value) ? "NaN" : kindOf(value);
      throw errorAt("type", [index, ...toKeys(path)], (place) => `Expected a number at "${place}", found ${found}`);
    }
    const number = Number(value);
    count++;
    sum += number;
    min = Math.min(min, number);
    max = Math.max(max, number);
  }
  return count
    ? { count, sum, min, max, mean: sum / count }
    : { count, sum, min: undefined, max: undefined, mean: undefined };
}
