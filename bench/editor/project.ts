import type { Files } from "../../test/editor/support/workspace.js";

export const FILES = 200;
const PATHS_A_FILE = 10;
const SECTIONS = 20;

const range = (length: number): number[] => Array.from({ length }, (_, index) => index);

/** Every section has a key `port` of its own, so that a rename must tell them all apart. */
function model(): string {
  const sections = range(SECTIONS).map(
    (index) => `export interface Section${index} {
  /** Where it listens. */
  port: number;
  host: string;
  tls?: { cert: string };
  replicas: { url: string; weight: number }[];
}`,
  );
  const members = range(SECTIONS).map((index) => `section${index}: Section${index};`);
  return `${sections.join("\n")}\nexport declare const config: { ${members.join(" ")} };\n`;
}

/** 200 files of ten reads each: by path, or else by property access, in a project that does not import typath. */
export function project(usesTypath: boolean): Files {
  const tails = ["port", "host", "tls?.cert", "replicas[0].url", "replicas[1].weight"];
  const files = range(FILES).map((file) => {
    const reads = range(PATHS_A_FILE).map((line) => {
      const path = `section${(file + line) % SECTIONS}.${tails[line % tails.length]}`;
      return `export const value${line} = ${usesTypath ? `get(config, "${path.replace("?", "")}")` : `config.${path}`};`;
    });
    const imports = `${usesTypath ? 'import { get } from "typath";\n' : ""}import { config } from "./model";`;
    return [`file${file}.ts`, `${imports}\n${reads.join("\n")}\n`];
  });
  return { "model.ts": model(), ...Object.fromEntries(files) };
}
