// Runs the tables of docs/migrating.md against typath and the tools that they compare it with.
import { deepStrictEqual } from "node:assert";
import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import * as dotProp from "dot-prop";
import _ from "lodash";
import * as paths from "typath";
import * as queries from "typath/query";
import * as trees from "typath/tree";
import { describe, expect, test } from "vitest";
import { root } from "../../scripts/compilers.js";
import { shellWith } from "../cli/support.js";
import { blocksOf } from "../docs/blocks.js";

const page = readFileSync(`${root}docs/migrating.md`, "utf8");

/** The cells, without their backticks, of each row of the tables that have this head. */
function rowsUnder(head: string): string[][] {
  const tables = page.split("\n\n").filter((part) => part.startsWith(`| ${head} |\n`));
  if (tables.length === 0) throw new Error(`No table is headed ${head}`);
  const cellsOf = (row: string) => row.slice(2, -2).split(" | ");
  return tables
    .flatMap((table) => table.split("\n").slice(2))
    .map((row) => cellsOf(row).map((cell) => cell.replaceAll("`", "").replaceAll("\\|", "|")));
}

// The peers also answer to typath's names, for the tables that have one call for all three.
const libraries = {
  lodash: { ..._, remove: _.unset, parsePath: _.toPath },
  "dot-prop": {
    ...dotProp,
    get: dotProp.getProperty,
    has: dotProp.hasProperty,
    set: dotProp.setProperty,
    remove: dotProp.deleteProperty,
  },
  typath: { ...paths, ...queries, ...trees },
};

function expectCall(library: keyof typeof libraries, call = "", result = ""): void {
  const evaluate = (code: string): unknown => new Function("names", `with (names) return ${code}`)(libraries[library]);
  // toStrictEqual takes an own key named constructor for the class.
  if (result !== "throws") deepStrictEqual({ [library]: evaluate(call) }, { [library]: evaluate(result) });
  else expect(() => evaluate(call), library).toThrow(library === "typath" ? paths.PathError : Error);
}

test.each(rowsUnder("Call | lodash | dot-prop | typath"))("%s", (call, fromLodash, fromDotProp, fromTypath) => {
  expectCall("lodash", call, fromLodash);
  expectCall("dot-prop", call, fromDotProp);
  expectCall("typath", call, fromTypath);
});

describe.each(["lodash", "dot-prop"] as const)("%s", (peer) => {
  test.each(rowsUnder(`${peer} | Gives | typath | Gives`))("%s", (theirs, theirResult, ours, ourResult) => {
    expectCall(peer, theirs, theirResult);
    expectCall("typath", ours, ourResult);
  });
});

/** What a command makes of the page's file, in the words of the tables. */
function printed(command: string): string {
  const crew = blocksOf(page).find(({ file }) => file === "crew.json")?.code ?? "";
  const { status, stdout } = shellWith({ "crew.json": crew }).run(`${command} crew.json`);
  return status === 0 || status === 1 ? stdout.trim().replaceAll("\n", " ") || "nothing" : "fails";
}

// jq is no npm package, so its half runs only where it is installed.
const hasJq = spawnSync("jq", ["--version"]).status === 0;

describe.each([
  ...rowsUnder("jq | typath | Both print").map(([theirs, ours, both]) => [theirs, both, ours, both]),
  ...rowsUnder("jq | Prints | typath | Prints | Rule"),
])("jq %s", (theirs, theirOutput, ours, ourOutput) => {
  test.runIf(hasJq)("by jq", () => expect(printed(`jq ${theirs}`)).toBe(theirOutput));
  test("by typath", () => expect(printed(`typath ${ours}`)).toBe(ourOutput));
});
