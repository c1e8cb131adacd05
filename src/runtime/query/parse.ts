import { PathError } from "../path/error.js";
import { checkSize } from "../path/parse.js";
import { type Cursor, expected } from "./cursor.js";
import type { Plan } from "./plan.js";
import { remember } from "./remember.js";
import { parseSegments } from "./segments.js";

// `$ref` is a key. A root after blank space is the RFC's to refuse, not a key that would quietly match nothing.
const ROOT = /^[ \t\n\r]*\$(?![^.[ \t\n\r])/;

/** The plan of a query's text. Twin of the type `ParseQuery`. */
export function parsePlan(text: string, onSelector?: Cursor["onSelector"]): Plan {
  if (typeof text !== "string") throw new PathError("syntax", "Query is no string", "", [], 0);
  checkSize(text.length, 0);
  const rooted = ROOT.test(text);
  const cursor: Cursor = { text, rooted, parameters: [], lookalikes: [], onSelector, at: 0, segments: 0, nesting: 0 };
  if (rooted && text[0] !== "$") expected(cursor, '"$"');
  // The root and a lone dot both name the data itself.
  if (rooted || text === ".") cursor.at++;
  const segments = parseSegments(cursor, false);
  if (cursor.at < text.length) expected(cursor, '"." or "["');
  return { text, rooted, segments, parameters: cursor.parameters, lookalikes: cursor.lookalikes };
}

/** `parsePlan`, with a cache that shares the plan. */
export const parse: (text: string) => Plan = /* @__PURE__ */ remember(parsePlan);
