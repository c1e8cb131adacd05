import { PathError } from "../path/error.js";
import { remember } from "./remember.js";

// I-Regexp, RFC 9485, and the shorthands. What JavaScript shares, such as balanced parentheses, RegExp checks.
const ESCAPE = String.raw`\\[(-+\-.?[-^nrt{-}]`;
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}|\\[dDsSwW]`;
const MEMBER = String.raw`(?:[^-[-\]\p{Cs}]|${ESCAPE})`;
const CLASS = String.raw`\[(?!\^?\])\^?-?(?:${MEMBER}(?:-${MEMBER})?|${CATEGORY})*-?\]`;
// `(`, `|`, or an atom and its quantifier. Groups: atom, quantifier.
const PIECE = String.raw`[(|]|([^(*+?[-\]{-}\p{Cs}]|${ESCAPE}|${CATEGORY}|${CLASS})([*+?]|\{\d+(?:,\d*)?\})?`;

/** The JavaScript spelling of a piece, where it differs. In a group an anchor may have a quantifier. */
const SPELLINGS: Record<string, string> = { "(": "(?:", ".": "[^\\n\\r]", "\\-": "-", "^": "(?:^)", $: "(?:$)" };

/** A pattern's expression for each of the two functions. An invalid pattern has neither. */
interface Expressions {
  readonly match?: RegExp;
  readonly search?: RegExp;
  /** Whether it has a shorthand such as `\d`, or `(?i)`: the RFC has neither. */
  readonly isExtended?: boolean;
}

const translate: (pattern: string) => Expressions = /* @__PURE__ */ remember((pattern) => {
  const body = pattern.replace(/^\(\?i\)/, "");
  const ignoresCase = body !== pattern;
  let unread = body.length;
  const source = body.replace(new RegExp(PIECE, "guy"), (piece: string, atom = piece, quantifier = "") => {
    unread -= piece.length;
    return (SPELLINGS[atom] ?? atom) + quantifier;
  });
  if (unread > 0) return {};
  // Escaped backslashes go first, since `\\d` is no shorthand.
  const isExtended = ignoresCase || /\\[dsw]/i.test(body.replaceAll("\\\\", ""));
  const flags = ignoresCase ? "iu" : "u";
  try {
    return { search: new RegExp(source, flags), match: new RegExp(`^(?:${source})$`, flags), isExtended };
  } catch {
    return {};
  }
});

/** Whether a query without the root takes `pattern`. */
export function isPattern(pattern: unknown): boolean {
  return typeof pattern === "string" && !!translate(pattern).match;
}

/** The RFC's `match` and `search`: false for anything but a string and a valid pattern. */
export function matches(kind: "match" | "search", text: unknown, pattern: unknown, rooted: boolean): boolean {
  if (typeof text !== "string" || typeof pattern !== "string") return false;
  try {
    const expressions = translate(pattern);
    return !(rooted && expressions.isExtended) && !!expressions[kind]?.test(text);
  } catch {
    // The engine's own message would quote the pattern, which may come from the data.
    throw new PathError("limit", "A regular expression in a filter is too much for the engine");
  }
}
