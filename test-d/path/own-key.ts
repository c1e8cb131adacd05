import { get, has } from "../../src/index.js";

// A generic key of a mapped type over a parameter that has no constraint.
export function partial<Row, Key extends keyof Row>(row: Partial<Row>, key: Key) {
  return [get(row, [key]), get(row, [key], 1), has(row, [key])];
}

export function required<Row, Key extends keyof Row>(row: Required<Row>, key: Key) {
  return get(row, [key]);
}

export function anyKey<Row>(row: Partial<Row>, key: keyof Row) {
  return get(row, [key]);
}

export function stray<Key extends "name" | "nmae">(row: { name: string }, key: Key) {
  // @ts-expect-error: one of the keys is a typo
  return get(row, [key]);
}

export function method<Rows extends number[]>(rows: Rows) {
  // @ts-expect-error: no step finds an array's method
  return get(rows, ["map"]);
}
