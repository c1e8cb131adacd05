import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { query } from "../../src/query.js";

const page = readFileSync(new URL("../../docs/queries.md", import.meta.url), "utf8");
const document: unknown = JSON.parse(/```json file=shop\.json\r?\n(.*?)```/s.exec(page)?.[1] ?? "");
const rows = [...page.matchAll(/^\| Query \| Result \|\s+\S+\s+((?:\|.*\r?\n)+)/gm)]
  .flatMap(([, table = ""]) => table.trim().split("\n"))
  .map((row) => row.replaceAll("\\|", "|").split("`"));

test("the page has its tables", () => expect(rows.length).toBeGreaterThan(30));

test.each(rows)("%s%s gives what the page says", (_before, text = "", _between, result = "") => {
  expect(query(document, text)).toEqual(JSON.parse(result));
});
