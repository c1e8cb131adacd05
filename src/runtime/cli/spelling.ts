// What the command prints keeps the spellings and tags of its input, as far as the output's format can hold them.
import { customTag, yamlTagOf } from "../files/formats/form.js";
import type { FormatName } from "../files/formats/format.js";
import { readSpelled } from "../files/formats/read-spelled.js";
import { findIn } from "../files/formats/spelled.js";
import { sameSyntax } from "../files/formats/verbatim.js";
import type { Batch } from "../files/input/stream.js";
import { pathLine } from "./path-line.js";
import { warn } from "./terminal.js";

/** False for a batch that surely has no YAML tag, and so need not be read a second time to find one. */
export function mayHaveTags({ format, text }: Batch): boolean {
  return format === "yaml" && /(?:^|[\s[{,:])![^\s=]/.test(text);
}

/** A batch's documents with their spellings and tags. */
export function spelledIn(batch: Batch, name: string): unknown[] {
  return readSpelled({ ...batch, name });
}

let hasNoted = false;

/** Names the first tag in a spelled value, which stands at `keys`, unless one has been named already. */
export function noteDroppedTag(value: unknown, name: string | undefined, keys: readonly PropertyKey[] = []): void {
  const first = hasNoted ? undefined : findIn(value, (each) => customTag(yamlTagOf(each)) !== undefined);
  if (!first) return;
  hasNoted = true;
  const what = `the tag ${yamlTagOf(first.found)} of ${pathLine([...keys, ...first.keys])}`;
  warn(`${name ? `${name}: ` : ""}${what} is dropped, like any after it: only YAML output keeps tags`);
}

/** A batch with its documents as `format` is to write them. */
export function batchFor(format: FormatName, batch: Batch, name: string): Batch {
  if (sameSyntax(format, batch.format)) {
    // An empty document stays one to `filled`.
    const values = spelledIn(batch, name).map((value, index) => (batch.values[index] === null ? null : value));
    return { ...batch, values };
  }
  if (mayHaveTags(batch)) for (const document of spelledIn(batch, name)) noteDroppedTag(document, name);
  return batch;
}
