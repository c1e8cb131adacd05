import type { ParsedNode } from "yaml";
import { PathError } from "../../../path/error.js";
import { parser } from "../../modules.js";

/**
 * What stands for a template's `{{ .Values.n }}`. To YAML that is a mapping with a mapping for its key, which nobody
 * means. Its text is private, so that no path finds a key in it.
 */
export class Placeholder {
  readonly #text: string;

  constructor(text: string) {
    this.#text = text.replace(/\s*\n\s*/g, " ");
  }

  /** An object that names its kind is a leaf. */
  get [Symbol.toStringTag](): string {
    return "Placeholder";
  }

  toString(): string {
    return this.#text;
  }

  toJSON(): never {
    throw new PathError("refused", hasNoValue(this.#text));
  }
}

/** Why a placeholder cannot be printed or converted. */
export function hasNoValue(text: string): string {
  return `${text} is a template's placeholder, not a value; render the template first, or put it in quotes`;
}

/** Whether a node is one pair of braces that holds nothing but another. */
export function isPlaceholder(node: ParsedNode | null): boolean {
  const { isMap } = parser("yaml");
  if (!isMap(node) || !node.flow || node.items.length !== 1) return false;
  return node.items.every(({ key, value }) => isMap(key) && value === null);
}
