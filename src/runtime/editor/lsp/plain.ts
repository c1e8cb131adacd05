import { Lines } from "./places.js";
import type { ChangeParams } from "./protocol.js";

/** In milliseconds. An install, or a comment that is taken from around an import, changes no line that is watched. */
const LIFETIME = 5_000;

function importsIn(text: string): string {
  return text
    .split("\n")
    .filter((line) => /\b(?:import|from|require|reference)\b/.test(line))
    .join("\n");
}

/** The documents whose projects do not use typath. Their answers pass through, with no question to the compiler. */
export class PlainDocuments {
  private readonly texts = new Map<string, string>();
  /** When each was last found plain. */
  private found = new Map<string, number>();

  has(uri: string): boolean {
    return performance.now() - (this.found.get(uri) ?? -Infinity) < LIFETIME;
  }

  /** Returns what notes a document as plain. That has no effect if an import has changed in the meantime. */
  expect(): (uri: string) => void {
    const { found } = this;
    return (uri) => void found.set(uri, performance.now());
  }

  /** Takes in any change that the editor reports. Only an edit that leaves the imports alone keeps what was found. */
  change({ textDocument, contentChanges }: ChangeParams): void {
    const uri = textDocument?.uri ?? "";
    const before = this.texts.get(uri);
    const after = contentChanges?.reduce((text, change) => {
      const { start, end } = change.range ? new Lines(text).spanOf(change.range) : { start: 0, end: text.length };
      return text.slice(0, start) + change.text + text.slice(end);
    }, before ?? "");
    if (before === undefined || after === undefined || importsIn(before) !== importsIn(after)) this.found = new Map();
    const text = after ?? textDocument?.text;
    if (text === undefined) this.texts.delete(uri);
    else this.texts.set(uri, text);
  }
}
