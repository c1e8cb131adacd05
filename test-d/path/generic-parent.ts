import { remove, set, setIn, update } from "../../src/index.js";

interface Item {
  readonly id: string;
  qty: number;
  rank?: number;
  tag: { text: string; note?: string };
}

export function elements<Row extends Item>(rows: Row[], at: number) {
  set(rows, "[0].qty", 1);
  set(rows, `[${at}].tag.text`, "x");
  setIn(rows, [at, "id"], "x");
  update(rows, "[0].qty", () => 1);
  remove(rows, "[0].rank");
  remove(rows, "[0].tag.note");
  // @ts-expect-error The wrong value.
  set(rows, "[0].qty", "1");
  // @ts-expect-error A readonly leaf.
  set(rows, "[0].id", "x");
  // @ts-expect-error A required key.
  remove(rows, "[0].qty");
  // @ts-expect-error A required key.
  remove(rows, "[0].tag.text");
  // @ts-expect-error A typo.
  remove(rows, "[0].rnak");
}

export function fields<Row extends Item, Any>(page: { row: Row; byId: Record<string, Row>; extra: Any[] }) {
  set(page, "row.qty", 1);
  set(page, ["byId", "a", "qty"], 1);
  set(page, "extra[0].a.b", 1);
  // @ts-expect-error A required key.
  remove(page, "row.qty");
}
