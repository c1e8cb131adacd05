const HABITS: [jq: RegExp, advice: string][] = [
  [/\|/, 'there is no pipe; write "a.b", "a.length" or "a[?@.b == 1]"'],
  [/\?(?:$|[.[])/, 'a key that may be missing needs no "?"'],
  [/,\s*\./, 'several keys are written "[a,b]"'],
  [/^(?:keys|to_entries)$/, "typath paths lists the keys"],
  [/^\w+\(/, 'there are no functions; write "[*].a" or "[?@.a == 1]"'],
];

/** What to write instead, for a query that looks like one of jq's programs. Most of those are valid keys here. */
export function jqHint(query: string): string | undefined {
  // Filters, quoted keys and escapes may hold any of these signs.
  const outside = query.replace(/\\.|\[(?:[^[\]]|\[[^\]]*\])*\]?/gs, "[]");
  const advice = HABITS.find(([jq]) => jq.test(outside))?.[1];
  return advice && `If that is jq's syntax: ${advice}`;
}
