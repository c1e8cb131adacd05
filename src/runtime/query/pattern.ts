import { PathError } from "../path/error.js";
import { remember } from "./remember.js";

// I-Regexp, RFC 9485. What it shares with JavaScript, such as balanced parentheses, is left to RegExp to check.
const ESCAPE = String.raw`\\[(-+\-.?[-^nrt{-}]`;
const CATEGORY = String.raw`\\[pP]\{(?:L[lmotu]?|M[cen]?|N[dlo]?|P[c-fios]?|Z[lps]?|S[ckmo]?|C[cfno]?)\}`;
const MEMBER = String.raw`(?:[^-[-\]\p{Cs}]|${ESCAPE})`;
const CLASS = String.raw`\[(?!\^?\])\^?-?(?:${MEMBER}(?:-${MEMBER})?|${CATEGORY})*-?\]`;
// `(`, `|`, or an atom and its quantifier. Groups: atom, quantifier.
const PIECE = String.raw`[(|]|([^(*+?[-\]{-}\p{Cs}]|${ESCAPE}|${CATEGORY}|${CLASS})([*+?]|\{\d+(?:,\d*)?\})?`;

/** The JavaScript spelling of an atom, where it differs. */
const ATOMS: Record<string, string> = { ".": "[^\\n\\r]", "\\-": "-", "^": "(?:^)", $: "(?:$)" };

/** A pattern as the expressions for `search` and for `match`; none if it is no I-Regexp. */
const translate: (pattern: string) => RegExp[] = /* @__PURE__ */ remember((pattern) => {
  let read = 0;
  const source = pattern.replace(new RegExp(PIECE, "guy"), (piece: string, atom?: string, quantifier = "") => {
    read += piece.length;
    return atom ? (ATOMS[atom] ?? atom) + quantifier : piece === "(" ? "(?:" : piece;
  });
  try {
    return read < pattern.length ? [] : [new RegExp(source, "u"), new RegExp(`^(?:${source})$`, "u")];
  } catch {
    return [];
  }
});

/** The RFC's `match` (with `whole`) and `search`: false for anything but a string and a valid pattern. */
export function matches(text: unknown, pattern: unknown, whole: boolean): boolean {
  try {
    return typeof text === "string" && typeof pattern === "string" && !!translate(pattern)[+whole]?.test(text);
  } catch {
    // The engine's own message would quote the pattern, which may come from the data.
    throw new PathError("limit", "A regular expression in a filter is too much for the engine");
  }
}
