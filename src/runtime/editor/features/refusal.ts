import { basename } from "node:path";
import type { Node } from "../compiler/compiler.js";

/** Why a rename cannot be done whole. The user sees its message. */
export class Refusal extends Error {}

/** Where a node stands, for a message: `config.ts:12`. */
export function lineOf(node: Node): string {
  const { fileName, text } = node.getSourceFile();
  return `${basename(fileName)}:${text.slice(0, node.getStart()).split("\n").length}`;
}
