import { isTable } from "../files/formats/values.js";
import type { Batch } from "../files/input/stream.js";
import { checkLength, MAX_SIZE } from "../files/limits.js";
import { follow } from "../path/step.js";
import { batchesOf, type Input } from "./input.js";
import { mayHaveTags, spelledIn } from "./spelling.js";

/** Some documents that a query runs on. */
export interface Documents {
  values: unknown[];
  /** Undefined for those of several inputs. */
  name: string | undefined;
  /** The same with the spellings of YAML and TOML, which takes a second reading. Undefined for JSON. */
  spelled: (() => unknown[]) | undefined;
  mayHaveTags: boolean;
}

/** A value that a query found. */
export interface Match {
  value: unknown;
  documents: Documents;
  /** Its document's number among them. */
  index: number;
  /** Its place in that document. Empty for JSON, unless the paths have been asked for. */
  keys: readonly PropertyKey[];
}

function once<Result>(work: () => Result): () => Result {
  let result: Result | undefined;
  return () => (result ??= work());
}

function documentsIn(batch: Batch, name: string): Documents {
  const isSpelled = batch.format === "yaml" || batch.format === "toml";
  const spelled = isSpelled ? once(() => spelledIn(batch, name)) : undefined;
  return { values: batch.values, name, spelled, mayHaveTags: mayHaveTags(batch) };
}

/** One document that is a list. `listOf` makes it, with spellings or without. */
function listDocument(parts: Documents[], listOf: (isSpelled: boolean) => unknown[]): Documents {
  const names = new Set(parts.map(({ name }) => name));
  return {
    values: [listOf(false)],
    name: names.size === 1 ? parts[0]?.name : undefined,
    spelled: parts.some((part) => part.spelled) ? once(() => [listOf(true)]) : undefined,
    mayHaveTags: parts.some((part) => part.mayHaveTags),
  };
}

/** The documents of all inputs, batch by batch. With `slurp` there is one: the list of them all. */
export async function* queriedDocuments(inputs: Input[], slurp: boolean): AsyncGenerator<Documents> {
  const parts: Documents[] = [];
  let length = 0;
  for (const input of inputs) {
    for await (const batch of batchesOf(input)) {
      const documents = documentsIn(batch, input.name);
      if (!slurp) yield documents;
      else {
        length += batch.text.length;
        checkLength(length, MAX_SIZE, input.name);
        parts.push(documents);
      }
    }
  }
  if (!slurp) return;
  yield listDocument(parts, (isSpelled) => parts.flatMap((part) => (isSpelled && part.spelled?.()) || part.values));
}

const JSON_DOCUMENTS: Documents = { values: [], name: undefined, spelled: undefined, mayHaveTags: false };

/** A match that keeps no other records of a long JSON input in memory. */
export function detached(match: Match): Match {
  return match.documents.spelled ? match : { ...match, documents: JSON_DOCUMENTS };
}

/** A match's value with its spellings and tags. */
export function spelledValue({ value, documents, index, keys }: Match): unknown {
  return (documents.spelled && follow(documents.spelled()[index], keys)) ?? value;
}

/** Several matches as one, which is their list. */
export function gather(matches: Match[]): Match {
  const parts = [...new Set(matches.map(({ documents }) => documents))];
  const documents = listDocument(parts, (isSpelled) => matches.map(isSpelled ? spelledValue : ({ value }) => value));
  return { value: documents.values[0], documents, index: 0, keys: [] };
}

/** The elements or values of a match; undefined for a leaf. */
export function childrenOf(match: Match): Match[] | undefined {
  const { value } = match;
  const entries = Array.isArray(value) ? [...value.entries()] : isTable(value) ? Object.entries(value) : undefined;
  return entries?.map(([key, child]) => ({ ...match, value: child, keys: [...match.keys, key] }));
}
