import { parse } from "../query/parse.js";
import { values } from "../query/search.js";
import { fault } from "./fault.js";
import { bareText, inline } from "./print.js";

const ESCAPES: Record<string, string> = { "{{": "{", "}}": "}", "\\n": "\n", "\\t": "\t", "\\\\": "\\" };

/**
 * Returns the function that fills a template such as `{id}: {owner.name}`. The template is read once, so a brace or a
 * backslash in a value stays as it is.
 */
export function compileTemplate(template: string, parameters: Record<string, unknown>): (match: unknown) => string {
  const parts = Array.from(template.matchAll(/\{\{|\}\}|\\[nt\\]|\{([^{}]*)\}|./gs), ([piece, query]) => {
    if (piece === "{" || piece === "}") fault(`The template has a lone ${piece}; write ${piece}${piece} for a brace`);
    if (query === undefined) return () => ESCAPES[piece] ?? piece;
    if (query.startsWith("$") && query.slice(1) in parameters) return () => parameters[query.slice(1)];
    const plan = parse(query);
    return (match: unknown) => values(plan, match, parameters)[0];
  });
  return (match) => {
    let text = "";
    for (const part of parts) {
      const value = part(match);
      if (value !== undefined) text += bareText(value) ?? inline(value);
    }
    return text;
  };
}
