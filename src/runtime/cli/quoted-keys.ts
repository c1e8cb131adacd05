// jq writes a key with a dot in it as `."a.b"`. To the path grammar that is two keys with a quote in each.
import { fault } from "./fault.js";

const IN_QUOTES = /"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'/sy;
/** `."a.b"` or `.."a.b"`, or such a key at the start, where the segment ends with the quote. */
const QUOTED_KEY = /(^|\.\.?)("(?:[^"\\]|\\.)*")(?=$|[.[\]\s|?,)=!<>&])/sy;

function matchAt(pattern: RegExp, text: string, offset: number): RegExpExecArray | null {
  pattern.lastIndex = offset;
  return pattern.exec(text);
}

/** jq's strings have JSON's escapes. So have JSONPath's, but in a path a backslash only shields the next character. */
function inBrackets(quoted: string, query: string): string {
  let key: string;
  try {
    key = JSON.parse(quoted);
  } catch {
    return fault(`The quoted key ${quoted} is no JSON string: a backslash in it is written \\\\`);
  }
  return /^\$[.[]/.test(query) ? quoted : `"${key.replace(/["\\]/g, "\\$&")}"`;
}

/** A query with each of jq's quoted keys in brackets: `.labels."a.b"` becomes `.labels["a.b"]`. */
export function bracketQuotedKeys(query: string): string {
  let [result, depth] = ["", 0];
  for (let at = 0; at < query.length; ) {
    const key = matchAt(QUOTED_KEY, query, at);
    // A string in a filter, or an escape, is taken whole: a dot in it starts no key.
    const literal = depth > 0 ? matchAt(IN_QUOTES, query, at)?.[0] : undefined;
    const token = key?.[0] ?? literal ?? query.slice(at, at + (query[at] === "\\" ? 2 : 1));
    if (token === "[") depth++;
    if (token === "]") depth--;
    result += key ? `${key[1] === ".." ? ".." : ""}[${inBrackets(key[2] as string, query)}]` : token;
    at += token.length;
  }
  return result;
}
