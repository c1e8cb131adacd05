import { parse } from "../query/parse.js";
import type { Plan } from "../query/plan.js";
import { search } from "../query/search.js";
import { keysOf, ROOT, type Visit } from "../query/trail.js";
import { fault } from "./fault.js";
import type { Match } from "./match.js";
import { noteTagOf, rawText, withNumberSpellings } from "./match-text.js";
import { pathLine } from "./path-line.js";
import { bareText, inline } from "./print.js";
import { bracketQuotedKeys } from "./quoted-keys.js";

type Arguments = Record<string, unknown>;
type Part = (match: Match) => string;

/** A template, ready to be filled. */
interface Template {
  fill: Part;
  /** Whether the matches need their keys. */
  showsPlace: boolean;
}

const ESCAPES: Record<string, string> = { "{{": "{", "}}": "}", "\\n": "\n", "\\t": "\t", "\\\\": "\\" };

const PLACES = new Map<string, Part>([
  ["$key", ({ keys }) => String(keys.at(-1) ?? "")],
  ["$path", ({ keys }) => pathLine(keys)],
]);

/** The text of the first value that a query finds in a match. */
function valuePart(plan: Plan, parameters: Arguments): Part {
  return (match) => {
    let text = "";
    const root = match.documents.spelled ? ROOT : undefined;
    const take: Visit = (value, trail) => {
      const found = { ...match, value, keys: trail ? [...match.keys, ...keysOf(trail)] : match.keys };
      noteTagOf(found);
      text = rawText(found) ?? inline(withNumberSpellings(found));
      return true;
    };
    search(plan, match.value, parameters, take, root);
    return text;
  };
}

/**
 * Compiles a template such as `{id}: {owner.name}`. It is read once, so a brace or a backslash in a value stays as it
 * is.
 */
export function compileTemplate(template: string, parameters: Arguments): Template {
  const parts = Array.from(template.matchAll(/\{\{|\}\}|\\[nt\\]|\{([^{}]*)\}|./gs), ([piece, query]): Part => {
    if (piece === "{" || piece === "}") fault(`The template has a lone ${piece}; write ${piece}${piece} for a brace`);
    if (query === undefined) return () => ESCAPES[piece] ?? piece;
    const argument = query.startsWith("$") ? parameters[query.slice(1)] : undefined;
    if (argument !== undefined) return () => bareText(argument) ?? inline(argument);
    return PLACES.get(query) ?? valuePart(parse(bracketQuotedKeys(query)), parameters);
  });
  const fill: Part = (match) => {
    let text = "";
    for (const part of parts) text += part(match);
    return text;
  };
  return { fill, showsPlace: [...PLACES.values()].some((place) => parts.includes(place)) };
}
