// Finds the code blocks of the README, the docs and the doc comments.
import { readdirSync, readFileSync } from "node:fs";
import { root } from "../../scripts/compilers.js";

export interface Block {
  /** The line of the opening fence. */
  line: number;
  language: string;
  /** The name in `file=name`: the block is a file for the later blocks of its page. */
  file: string | undefined;
  code: string;
}

const filesIn = (folder: string, ending: string) =>
  readdirSync(root + folder, { recursive: true, encoding: "utf8" })
    .filter((name) => name.endsWith(ending))
    .map((name) => `${folder}/${name}`);

export function blocksOf(text: string): Block[] {
  return [...text.matchAll(/^```(\w*)(?: file=(\S+))?\n(.*?)^```$/gms)].map((match) => ({
    line: text.slice(0, match.index).split("\n").length,
    language: match[1] as string,
    file: match[2],
    code: match[3] as string,
  }));
}

export const pages = ["README.md", ...filesIn("docs", ".md"), ...filesIn("src", ".ts")]
  .map((name) => {
    const text = readFileSync(root + name, "utf8");
    return { name, text, blocks: blocksOf(name.endsWith(".ts") ? text.replace(/^ *\* ?/gm, "") : text) };
  })
  .filter(({ name, text }) => name.endsWith(".md") || text.includes("```"));
