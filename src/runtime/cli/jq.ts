// Those who know jq type its syntax. Here most of that is a valid key, so it would quietly mean something else.

const HABITS: [jq: RegExp, advice: string][] = [
  [/\|/, 'there is no pipe; write "a.b", "a.length" or "a[?@.b == 1]"'],
  [/\?(?:$|[.[])/, 'a key that may be missing needs no "?"'],
  [/,\s*\./, 'several keys are written "[a,b]"'],
  [/^(?:keys|to_entries)$/, "--keys prints the keys, and typath paths lists them all"],
  [/^\w+\(/, 'there are no functions; write "[*].a" or "[?@.a == 1]"'],
  [/^\..*(?:=|\s(?:\/\/|[-+*/])\s)/, "there are no operators; write typath set <query> <value>"],
  [/(?:^|\.)["']/, 'a key with a dot in it is written ["a.b"]'],
];

/** A query without its filters, bracketed keys and escapes, which may hold any sign. */
function outsideBrackets(query: string): string {
  return query.replace(/\\.|\[(?:"(?:[^"\\]|\\.)*"|'(?:[^'\\]|\\.)*'|[^[\]]|\[[^\]]*\])*\]?/gs, "[]");
}

/** What to write instead, for a query that looks like one of jq's programs. */
export function jqHint(query: string): string | undefined {
  const outside = outsideBrackets(query);
  const advice = HABITS.find(([jq]) => jq.test(outside))?.[1];
  return advice && `If that is jq's syntax: ${advice}`;
}

/** What hardly anyone means as a key: a pipe beside a space or before a dot, a path in parentheses, a stray quote. */
const SURELY_JQ = /\s\||\|[\s.=]|\(\.|(?:^|\.)["']/;
/** What is jq's after its leading dot. Without one, `ready?` and `a|b` are keys like any other. */
const JQ_AFTER_DOT = /^\..*(?:[|=]|\?(?:$|[.[])|[,\s]\.|\s(?:\/\/|[-+*/])\s)/s;
/** A key that holds a piece of such syntax. */
const LEFTOVER = /[|=?,()"']|\s$|\s(?:\/\/|[-+*/])\s/;

/** The first of the keys that a query would create which is a piece of a jq program rather than a name. */
export function jqLeftover(query: string, created: readonly PropertyKey[]): string | undefined {
  const leftover = created.map(String).find((key) => LEFTOVER.test(key));
  if (leftover === undefined) return undefined;
  const outside = outsideBrackets(query);
  return SURELY_JQ.test(outside) || JQ_AFTER_DOT.test(outside) ? leftover : undefined;
}
