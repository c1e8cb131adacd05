import { failIn, type Origin } from "../error.js";
import { cleanText } from "../input/encoding.js";
import { outlineText } from "./documents.js";
import { type FormatName, LABELS } from "./format.js";
import { parseLenient } from "./json/read.js";
import { splitRecords } from "./json/records.js";
import { mayBeRespelled, spelledLiteral } from "./json/spelling.js";
import { spelled } from "./spelled.js";

/** A text that has been read, and its documents. */
interface Read extends Origin {
  text: string;
  format: FormatName;
  values: unknown[];
}

/** A text's documents with every spelling and tag. JSON takes no outline for that, so it may be of any length. */
export function readSpelled(read: Read): unknown[] {
  const { format, values } = read;
  const text = cleanText(read.text);
  if (format === "yaml" || format === "toml") return spelled(outlineText(text, format, read), text, format, true);
  if (!mayBeRespelled(text)) return values;
  const fail = failIn(text, LABELS[format], read);
  const records: unknown[] = [];
  splitRecords(text, true, fail, (value, start, end) => {
    const record = text.slice(start, end);
    records.push(mayBeRespelled(record) ? parseLenient(record, fail, spelledLiteral) : value);
  });
  return records;
}
