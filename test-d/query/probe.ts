// Filters inside generic functions, where the compiler sees a constraint one member at a time.
import { compileQuery, omitAll, query, removeAll } from "../../src/query.js";

type Circle = { kind: "circle"; radius: number };
type Square = { kind: "square"; side: number };

export function unionConstraint<Figure extends Circle | Square>(figures: Figure[], kind: "circle" | "square"): void {
  query(figures, "[?@.kind == 'circle' || @.kind == 'square']");
  query(figures, "$[?(@.radius > 1 || @.side > 1) && $[?@.radius || @.side]]");
  query(figures, "[?@.kind in ['circle', 'square']]");
  query(figures, "[?@.kind in $kinds]", { kinds: ["circle", "square"] });
  query(figures, "[?@.kind == $one || @.kind == $other]", { one: "circle", other: "square" });
  query(figures, "[?@.kind == $kind]", { kind });
  removeAll(figures, "[?@.radius || @.side]");
  omitAll(figures, ["[?@.radius || @.side]"]);
  compileQuery("[?@.radius || @.side]")(figures);
  // @ts-expect-error a typo beside a right test
  query(figures, "[?@.radius || @.sied]");
  // @ts-expect-error no member has that literal
  removeAll(figures, "[?@.kind != 'dot']");
  // @ts-expect-error one of a list
  query(figures, "[?@.kind in ['circle', 'dot']]");
  // @ts-expect-error one of a list that is passed
  query(figures, "[?@.kind in $kinds]", { kinds: ["circle", "dot"] });
  // @ts-expect-error the member that has the key wants a number
  query(figures, "[?@.side == $side]", { side: "1" });
  // @ts-expect-error a typo in a compiled query
  compileQuery("[?@.radius || @.sied]")(figures);
  // @ts-expect-error a typo after a right filter
  query(figures, "[?@.radius].raduis");
  // @ts-expect-error a value is no test
  query(figures, "[?length(@.kind)]");
}

export function scalars<Id extends string | number, Flag extends boolean, Item>(
  ids: Id[],
  flags: Flag[],
  items: Item[],
) {
  query(ids, "[?@ == 1 || @ == 'a']");
  query(flags, "[?@ == true || @ == false]");
  query(items, "[?@ == null || @ == $item]", { item: null });
}

export function unionAbove<Data extends { all: Circle[] } | { all: Square[] }>(data: Data, many: Data[]): void {
  query(data, "all[?@.radius || @.side]");
  query(many, "[*].all[?@.radius || @.side]");
}

export function below<Row extends Circle, Value, Locked extends readonly Circle[]>(
  boxes: { row: Row; rows: Row[]; value: Value }[],
  gaps: (Row | undefined)[],
  locked: Locked,
): void {
  query(boxes, "[?@.row.radius > 1 && @.rows[?@.kind == 'circle'] && @.value.any == 1]");
  // @ts-expect-error a typo below a type parameter
  query(boxes, "[?@.row.raduis > 1]");
  // @ts-expect-error a typo in an inner filter
  query(boxes, "[?@.rows[?@.raduis > 1]]");
  // @ts-expect-error a typo beside a test of a type parameter
  query(boxes, "[?@.value == 1 && @.rwo]");
  // @ts-expect-error `undefined` excuses no typo
  query(gaps, "[?@.raduis > 1]");
  // @ts-expect-error the rules of a write still hold
  removeAll(locked, "[?@.radius > 1]");
}

// These are at the compiler's limit for constraints, or have none. It must not cost a right filter.
export function deep<Row extends Circle, Page extends { rows: Row[] }, Book extends { page: Page }, Key extends string>(
  book: Book,
  mixed: (Row | Square)[],
  parts: Partial<Row>[],
  rest: Omit<Row, "kind">[],
  byKey: Record<Key, Row>,
): void {
  query(book, "page.rows[?@.radius == $radius && @.radius < 9]", { radius: 1 });
  query(mixed, "[?@.radius || @.side]");
  compileQuery("[?@.radius > 1].radius")(parts);
  query(rest, "[?@.radius > 1 && @.radius < 9].radius");
  query(byKey, "[?@.radius == $radius && @.radius < 9]", { radius: 1 });
}

export function someText<Text extends "a[?@.b]" | "c">(text: Text) {
  return compileQuery(text);
}
