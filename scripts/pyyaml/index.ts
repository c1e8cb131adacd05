// Holds the YAML that typath writes against PyYAML and libyaml, which read YAML 1.1 as most consumers do.
// Usage: pyyaml [folder of suites and samples]. PYTHON names an interpreter that has PyYAML.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { isDeepStrictEqual } from "node:util";
import { editText, stringify } from "../../src/files.js";
import { rewrite } from "../../src/runtime/files/edit/rewrite.js";
import { parseDocuments } from "../../src/runtime/files/formats/parse.js";
import { readSpelled } from "../../src/runtime/files/formats/read-spelled.js";
import { hardValues, SPELLED_FILES } from "./values.js";

/** `written` must be read as `reference` is. */
interface Case {
  written: () => string;
  reference: string;
}

/** A value in a spelling that leaves no doubt, made without typath's writer. */
function explicit(value: string | number): string {
  if (typeof value === "string") {
    return `"${[...value].map((each) => `\\U${each.codePointAt(0)?.toString(16).padStart(8, "0")}`).join("")}"`;
  }
  if (Object.is(value, -0)) return "!!float -0.0";
  return Number.isSafeInteger(value) ? `!!int ${value}` : `!!float ${String(value).replace("Infinity", ".inf")}`;
}

function writingCases(value: string | number): Case[] {
  const [key, text] = [String(value), explicit(value)];
  const data = { [key]: [value] };
  const table = `{ ? ${explicit(key)} : [${text}] }`;
  const put = (op: "add" | "replace", source: string, path: string, given: unknown) => () =>
    editText(source, "yaml", [{ op, path, value: given }]);
  return [
    { written: () => stringify(value, "yaml"), reference: text },
    { written: () => stringify(data, "yaml"), reference: table },
    { written: () => stringify(data, "yaml", { indent: 0 }), reference: table },
    { written: put("add", "a: [1]\n", "/a/-", data), reference: `a: [1, ${table}]` },
    { written: put("replace", "a: 'x'\n", "/a", value), reference: `a: ${text}` },
    { written: put("add", "a: |\n  x", "/b", value), reference: `{ a: x, b: ${text} }` },
  ];
}

/** What `convert` and `merge` do to each document of a text. */
function rewritingCases(text: string): Case[] {
  const documents = () => readSpelled({ text, format: "yaml", values: parseDocuments(text, "yaml") });
  const each = (write: (document: unknown) => string) => () =>
    documents()
      .map((document) => `---\n${write(document)}`)
      .join("");
  const over = (base: string) => (document: unknown) => rewrite(base, { derive: () => [document] }, { format: "yaml" });
  return [
    each((document) => stringify(document, "yaml")),
    each((document) => stringify(document, "yaml", { indent: 0 })),
    each(over("old: 1\n")),
    each(over("{ old: 1 }\n")),
  ].map((written) => ({ written, reference: text }));
}

/** Cases of yaml-test-suite that both readers accept and read otherwise than the suite says, as `[?x]` for a mapping. */
const MISREAD = ["652Z", "HM87/01", "JEF9/02", "L24T/01", "Y2GN"];

function publicTexts(folder: string): string[] {
  const suite: { id: string; yaml: string }[] = JSON.parse(
    readFileSync(join(folder, "suites/yaml/cases.json"), "utf8"),
  );
  const samples = readdirSync(join(folder, "samples")).filter((name) => name.endsWith(".yaml"));
  return [
    ...suite.filter(({ id }) => !MISREAD.includes(id)).map(({ yaml }) => yaml),
    ...samples.map((name) => readFileSync(join(folder, "samples", name), "utf8")),
  ];
}

/** What the two readers make of each text; null for an error. */
function read(texts: string[]): [unknown, unknown][] {
  const script = fileURLToPath(new URL("read.py", import.meta.url));
  const options = { input: JSON.stringify(texts), encoding: "utf8", maxBuffer: 2 ** 28 } as const;
  return JSON.parse(execFileSync(process.env.PYTHON ?? "/usr/bin/python3", [script], options));
}

function attempt(written: () => string): string {
  try {
    return written();
  } catch (error) {
    return `@ no YAML: ${error}`;
  }
}

const folder = process.argv[2];
const texts = folder === undefined ? [] : publicTexts(folder);
// Much of the suite is YAML 1.2 that these readers refuse or disagree on, and so has no meaning to keep.
const readable = read(texts).flatMap(([python, c], index) =>
  python && isDeepStrictEqual(python, c) ? (texts[index] as string) : [],
);
const cases = [...hardValues().flatMap(writingCases), ...[...SPELLED_FILES, ...readable].flatMap(rewritingCases)];
const outputs = cases.map(({ written }) => attempt(written));
const [found, expected] = [read(outputs), read(cases.map(({ reference }) => reference))];
const failures = cases.flatMap(({ reference }, index) => {
  if (expected[index]?.[0] && isDeepStrictEqual(found[index], expected[index])) return [];
  return `FAIL ${JSON.stringify(outputs[index]).slice(0, 200)} is not ${JSON.stringify(reference).slice(0, 200)}`;
});
for (const failure of failures) console.log(failure);
console.log(`${readable.length} of ${texts.length} public texts are readable to both`);
console.log(`${cases.length - failures.length} passed, ${failures.length} failed`);
process.exitCode = failures.length > 0 ? 1 : 0;
