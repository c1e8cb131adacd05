import type { AnyPath } from "../../types/path/parse.js";
import type { AnyCriterion, Criteria } from "../../types/query/sort-by.js";
import { PathError } from "../path/error.js";
import { holds } from "../path/step.js";
import { isDate } from "../value/built-in.js";
import { isContainer } from "../value/shape.js";
import { isNumeric, precedes } from "./compare.js";
import { column } from "./rows.js";

/** Values of different kinds sort by kind, so that mixed data still has one order. */
const RANKS = { number: 0, string: 1, boolean: 2, date: 3, unordered: 4, missing: 5 } as const;

function rank(value: unknown): number {
  if (value == null) return RANKS.missing;
  if (isNumeric(value)) return Number.isNaN(value) ? RANKS.missing : RANKS.number;
  if (isDate(value)) return Number.isNaN(value.getTime()) ? RANKS.missing : RANKS.date;
  if (typeof value === "string") return RANKS.string;
  return typeof value === "boolean" ? RANKS.boolean : RANKS.unordered;
}

/** The ascending order of two values of one rank that has an order. */
function ascending(value: number | string, other: number | string): number {
  if (value === other) return 0;
  if (typeof value === "string") return precedes(value, other as string) ? -1 : 1;
  if (value < (other as number)) return -1;
  return value > (other as number) ? 1 : 0;
}

/** Compares two rows, given by their indexes. Each row's value is read once, not once a comparison. */
function comparator(rows: readonly unknown[], criterion: AnyCriterion): (left: number, right: number) => number {
  const { by, order = "asc" } = (
    isContainer(criterion) && !Array.isArray(criterion) ? criterion : { by: criterion }
  ) as Exclude<AnyCriterion, AnyPath>;
  if (order !== "asc" && order !== "desc") throw new PathError("type", 'A sort order is "asc" or "desc"');
  const sign = order === "asc" ? 1 : -1;
  const values = column(rows, by);
  const ranks = values.map(rank);
  return (left, right) => {
    const leftRank = ranks[left] as number;
    const rightRank = ranks[right] as number;
    // Missing values come last in either order.
    if (leftRank === RANKS.missing || rightRank === RANKS.missing) return leftRank - rightRank;
    if (leftRank !== rightRank) return sign * (leftRank - rightRank);
    if (leftRank === RANKS.unordered) return 0;
    return sign * ascending(values[left] as number | string, values[right] as number | string);
  };
}

/** Refuses `sortBy(rows, "price", "desc")`, which would sort ascending. Rows that have such a key are sorted by it. */
function checkStrayOrder(rows: readonly unknown[], criterion: AnyCriterion): void {
  if ((criterion === "asc" || criterion === "desc") && rows.length && !rows.some((row) => holds(row, criterion))) {
    throw new PathError(
      "missing",
      `No row has the key "${criterion}"; for an order write { by, order: "${criterion}" }`,
    );
  }
}

/**
 * A sorted copy of rows, by one path after another, or without a path by the rows themselves. The sort is stable, and
 * missing values come last in either order.
 *
 * @example
 * ```ts
 * import { sortBy } from "typath/query";
 *
 * const books = [{ title: "Emma", price: 8 }, { title: "Dune" }, { title: "Kim", price: 12 }];
 * const sorted = sortBy(books, { by: "price", order: "desc" }, "title");
 * const titles = sorted.map((book) => book.title); // => ["Kim", "Emma", "Dune"]
 * ```
 */
export function sortBy<Row, const Given extends readonly AnyCriterion[]>(
  rows: readonly Row[],
  ...criteria: Criteria<Row, Given>
): Row[];
export function sortBy(rows: readonly unknown[], ...given: readonly unknown[]): unknown[] {
  const criteria = given as readonly AnyCriterion[];
  const copy = column(rows, "");
  for (const criterion of criteria.slice(1)) checkStrayOrder(copy, criterion);
  const comparators = (criteria.length ? criteria : [""]).map((criterion) => comparator(copy, criterion));
  return [...copy.keys()]
    .sort((left, right) => comparators.reduce((order, compare) => order || compare(left, right), 0))
    .map((index) => copy[index]);
}
