import { expect, test } from "vitest";
import { formatPath, get, has, parsePath } from "../../src/index.js";
import { table } from "./cases/index.js";

test.each(table.parses)("$text parses, and is written back", ({ text, keys }) => {
  expect(parsePath(text)).toEqual(keys);
  expect(parsePath(formatPath(parsePath(text)))).toEqual(keys);
});

test.each(table.malformed)("$text is malformed at $position", ({ text, position }) => {
  const error = expect.objectContaining({ name: "PathError", code: "syntax", path: text, position });
  expect(() => parsePath(text)).toThrow(error);
  expect(() => get(undefined, text)).toThrow(error);
});

test.each(table.reads)("$path is read as text and as keys", ({ data, path, value }) => {
  expect(get(data, path)).toEqual(value);
  expect(get(data, typeof path === "string" ? parsePath(path) : path)).toEqual(value);
  expect(has(data, path)).toBe(value !== undefined);
});
