// What a reader costs the compiler, in instantiations.
import { expect, test } from "vitest";
import { bracketed } from "../../bench/types/cost.js";
import { grid, programOf, type Schema, schemas, walks } from "../../bench/types/walks.js";

/** The instantiations that `body` adds to a file that declares `data` and its reader `r`. */
function costOf(schema: Schema, body: string): number {
  const count = (rest: string): number => {
    const { program, source } = programOf(`
      import { get } from "../../src/index.js";
      import { type Reader, read } from "../../src/read.js";
      ${schema.source}
      declare const data: Data;
      declare const r: Reader<Data>;
      ${rest}`);
    expect(program.getSemanticDiagnostics(source).map(({ messageText }) => messageText)).toEqual([]);
    return program.getInstantiationCount();
  };
  return count(body) - count("");
}

test.each([...schemas, grid(10)])("passing a reader of $name around never looks into the data's type", (schema) => {
  const body = "declare function take(reader: Reader): void; take(r); export const same: Reader<Data> = read(data);";
  expect(costOf(schema, body)).toBeLessThan(50);
});

test.each(schemas)("a read of $name costs about what get does", (schema) => {
  const paths = walks(schema, 100).map((keys) => JSON.stringify(bracketed(keys)));
  const cost = (call: string) => costOf(schema, paths.map((path) => `${call}${path});`).join("\n"));
  expect(cost("r.string(")).toBeLessThan(1.2 * cost("get(data, "));
});
