// What the command prints keeps the spellings and tags of its input, as far as the output's format can hold them.
import { customTag, keyTagOf, yamlTagOf } from "../files/formats/form.js";
import type { FormatName } from "../files/formats/format.js";
import { readSpelled } from "../files/formats/read-spelled.js";
import { findIn, mapChildren } from "../files/formats/spelled.js";
import { mayHaveFineTimes } from "../files/formats/toml/fine-time.js";
import { isTable } from "../files/formats/values.js";
import { sameSyntax, Verbatim } from "../files/formats/verbatim.js";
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

function unspelled(value: unknown): unknown {
  return value instanceof Verbatim ? value.value : mapChildren(value, unspelled);
}

/** A batch whose TOML times print every digit that the file has. */
export function withFineTimes(batch: Batch, name: string): Batch {
  if (batch.format !== "toml" || !mayHaveFineTimes(batch.text)) return batch;
  return { ...batch, values: spelledIn(batch, name).map(unspelled) };
}

/** The tag of a value itself, or else of one of its keys, and the keys from the value to the tag's place. */
function tagAt(value: unknown): { tag: string; below: string[] } | undefined {
  const tag = customTag(yamlTagOf(value));
  if (tag !== undefined) return { tag, below: [] };
  const key = isTable(value) ? Object.keys(value).find((each) => keyTagOf(value, each)) : undefined;
  return key === undefined ? undefined : { tag: keyTagOf(value, key) as string, below: [key] };
}

let hasNoted = false;

/** Names the first tag in a spelled value, which stands at `keys`, unless one has been named already. */
export function noteDroppedTag(value: unknown, name: string | undefined, keys: readonly PropertyKey[] = []): void {
  const first = hasNoted ? undefined : findIn(value, (each) => tagAt(each) !== undefined);
  const at = first && tagAt(first.found);
  if (!at) return;
  hasNoted = true;
  const what = `the tag ${at.tag} of ${pathLine([...keys, ...first.keys, ...at.below])}`;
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
