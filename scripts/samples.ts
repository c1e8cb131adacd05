// Queries, converts, edits, diffs and checks real files with the built command. Usage: samples <folder of samples>
import assert from "node:assert/strict";
import { spawnSync } from "node:child_process";
import { existsSync, mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { XMLBuilder, XMLParser } from "fast-xml-parser";
import { type CustomFormat, load, save } from "../src/files.js";
import { get, setIn } from "../src/index.js";
import { check, diff } from "../src/tree.js";

/** A query with one match, and the text around that match before and after it is set to "edited". */
interface Sample {
  file: string;
  query: string[];
  match: string;
  edit: [before: string, after: string];
  /** The formats that can hold it. */
  formats: string[];
  /** A key, and a misspelling of it. */
  typo: [right: string, wrong: string];
}

const SAMPLES: Sample[] = [
  {
    file: "k8s-ingress-nginx.yaml",
    query: ["-s", '[?@.kind == "Namespace"].metadata.labels["app.kubernetes.io/instance"]'],
    match: "ingress-nginx",
    edit: ["app.kubernetes.io/instance: ingress-nginx", "app.kubernetes.io/instance: edited"],
    formats: ["json", "jsonl", "yaml"],
    typo: ["imagePullPolicy", "imagePulPolicy"],
  },
  {
    file: "docker-compose.yaml",
    query: ["services.server.environment.REDASH_LOG_LEVEL"],
    match: "INFO",
    edit: ["PYTHONUNBUFFERED: 0\n", "PYTHONUNBUFFERED: 0\n      REDASH_LOG_LEVEL: edited\n"],
    formats: ["json", "yaml", "toml"],
    typo: ["restart", "restrat"],
  },
  {
    file: "tsconfig.json",
    query: ["compilerOptions.lib[0]"],
    match: "ES2022",
    edit: ['\t"ES2022"', '\t"edited"'],
    formats: ["json", "yaml", "toml"],
    typo: ["sourceMap", "sourcMap"],
  },
  {
    file: "Cargo.toml",
    query: ["workspace.package.rust-version"],
    match: "1.85",
    edit: ['"1.85"  # MSRV', '"edited"  # MSRV'],
    formats: ["json", "yaml", "toml"],
    typo: ["keywords", "keywrods"],
  },
  {
    file: "prometheus-log.jsonl",
    query: ["-s", '[?@.caller == "main.go:539"].duration'],
    match: "15d",
    edit: ['"15d"', '"edited"'],
    formats: ["json", "jsonl", "yaml"],
    typo: ["host_details", "host_detials"],
  },
];

const folder = process.argv[2];
if (folder === undefined || !existsSync(folder)) {
  console.error("Usage: samples <folder of samples>");
  process.exit(2);
}
const bin = fileURLToPath(new URL("../dist/cli.js", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "typath-samples-"));
let [passed, failed] = [0, 0];

/** What the command prints; it must end with `status`, and without a word on standard error. */
function typath(status: number, ...args: string[]): string {
  const result = spawnSync(process.execPath, [bin, ...args], { cwd: scratch, encoding: "utf8" });
  assert.deepEqual({ status: result.status, stderr: result.stderr }, { status, stderr: "" });
  return result.stdout;
}

async function attempt(name: string, work: () => unknown): Promise<void> {
  try {
    await work();
    passed++;
  } catch (error) {
    failed++;
    console.log(`FAIL ${name}: ${error instanceof Error ? error.message : error}`);
  }
}

for (const { file, query, match, edit, formats, typo } of SAMPLES) {
  const original = resolve(folder, file);
  const text = readFileSync(original, "utf8");
  await attempt(`query ${file}`, () => assert.equal(typath(0, "-r", ...query, original), `${match}\n`));
  for (const format of formats) {
    await attempt(`convert ${file} to ${format}`, () => {
      typath(0, "convert", original, "-o", `converted.${format}`);
      typath(0, "diff", original, `converted.${format}`);
    });
  }
  await attempt(`edit ${file}`, () => {
    writeFileSync(join(scratch, file), text);
    typath(0, "set", ...query, "--string", "edited", "-i", file);
    assert.equal(readFileSync(join(scratch, file), "utf8"), text.replace(...edit));
  });
  await attempt(`diff ${file}`, () => {
    assert.match(typath(1, "diff", original, file), new RegExp(`^changed \\S+: "${match}" -> "edited"\n$`));
  });
  await attempt(`check ${file}`, () => {
    assert.equal(typath(0, "check", original, "--against", original), "");
    writeFileSync(join(scratch, file), text.replace(...typo));
    const line = text.slice(0, text.indexOf(typo[0])).split("\n").length;
    const finding = `^${file}:${line}:\\d+ error \\S*${typo[1]}: unknown key, did you mean ${typo[0]}\\?$`;
    assert.match(typath(1, "check", file, "--against", original), new RegExp(finding, "m"));
  });
}

// The command knows no XML, so the library does the same with a format of the caller's.
const options = { ignoreAttributes: false, parseTagValue: false };
const format: CustomFormat = {
  parse: (text) => new XMLParser(options).parse(text),
  stringify: (value) => new XMLBuilder(options).build(value),
};
const pom = await load(join(folder, "pom.xml"), { format });
const version = ["project", "properties", "java.version"];
await attempt("query pom.xml", () => assert.equal(get(pom, version), "17"));
await attempt("convert pom.xml", async () => {
  await save(join(scratch, "pom.yaml"), pom);
  assert.deepEqual(await load(join(scratch, "pom.yaml")), pom);
});
await attempt("edit and diff pom.xml", async () => {
  await save(join(scratch, "pom.xml"), setIn(pom, version, "21"), { format });
  const changes = diff(pom, await load(join(scratch, "pom.xml"), { format }));
  assert.deepEqual(
    changes.map(({ keys, after }) => [keys, after]),
    [[version, "21"]],
  );
});
await attempt("check pom.xml", () => {
  const findings = check(setIn(pom, "project.artefactId", "x"), pom);
  assert.deepEqual(
    findings.map(({ message }) => message),
    ["unknown key, did you mean artifactId?"],
  );
});

rmSync(scratch, { recursive: true });
console.log(`${passed} passed, ${failed} failed`);
process.exitCode = failed > 0 ? 1 : 0;
