import fc from "fast-check";

// What YAML 1.1 gives a meaning, and what its scanners stumble over.
const PIECES = [
  ..."=<?:-#&*!|>'\"%@`,[]{}~._+ \t\n\r\\/aeEx019",
  ..."\u0000\u001b\u007f\u0085\u00a0\u2028\u2029\ufeff\u00e9\u{1f600}",
  ...["<<", "---", "...", ": ", " #", "- ", "\n\n", "\n ", "yes", "No", "ON", "y", "null", "true", ".inf", ".NaN"],
  ...["0644", "0o7", "0x1F", "0b1", "1_000", "22:22", "1e-7", "1.0e+3", "2001-01-01", "2001-1-1 1:00:00", "T10:00:00Z"],
];

const SAMPLE_SIZE = 1500;

/** Strings and numbers that a YAML 1.1 reader might get wrong: each piece, and seeded mixtures. */
export function hardValues(): (string | number)[] {
  const mixed = fc.array(fc.constantFrom(...PIECES), { minLength: 2, maxLength: 4 }).map((pieces) => pieces.join(""));
  const numbers = [1e-7, -1.5e-9, 1e21, 1e300, 5e-324, 2 ** 53, 0.1, -0, 1, Number.POSITIVE_INFINITY, Number.NaN];
  const strings = ["", "a\tb", "http://localhost/up?full=1", "k".repeat(1100), "2001-01-01 10:00:00.5 +35"];
  return [...PIECES, ...strings, ...numbers, ...fc.sample(mixed, { seed: 1, numRuns: SAMPLE_SIZE })];
}

/** Files that mean something else to a YAML 1.1 reader once a value loses its spelling. */
export const SPELLED_FILES: string[] = [
  "mode: 0644\nbecome: yes\nanswer: 'yes'\npython: 3.10\nsha: 1234e56\nports: [22:22, '22:22']\nday: 2001-01-01\n",
  "on:\n  200: ~\n  '404':\n  1.0: !!float 1\n  null: !!str 1\n",
  "a: !Ref x\nb: !GetAtt [x, y]\nc: !If\n  - !Sub |\n    x\n  - !Tag {k: v}\nd: !reset\ne: !!binary aGk=\n",
  "base: &b\n  mode: 0644\n  on: !Ref x\none:\n  <<: *b\ntwo: *b\n",
  "kept: |+\n  x\n\nindented: |2\n    x\n  y\nlast: |\n  x",
];
