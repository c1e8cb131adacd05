// What a call costs the compiler, in instantiations.
import { programOf, type Schema, walks } from "./walks.js";

type Keys = (string | number)[];

/** An accessor: the source that declares its `get`, and how it spells a path. */
export interface Accessor {
  source: string;
  spell: (keys: Keys) => string;
}

export const dotted = (keys: Keys): string => keys.join(".");
export const bracketed = (keys: Keys): string => dotted(keys).replaceAll(".0", "[0]");

export const typath: Accessor = { source: 'import { get } from "typath";', spell: bracketed };
export const typeFest: Accessor = {
  source: 'import type { Get } from "type-fest"; declare function get<T, P extends string>(d: T, p: P): Get<T, P>;',
  spell: bracketed,
};

const misspell = (keys: Keys, at: number): Keys => keys.with(at, `${keys[at]}x`.replace("0x", "x"));

/** The states that a path is in while someone types it. */
export const states = {
  valid: (keys, spell) => spell(keys),
  "last key misspelt": (keys, spell) => spell(misspell(keys, keys.length - 1)),
  "middle key misspelt": (keys, spell) => spell(misspell(keys, (keys.length - 1) >> 1)),
  "ends in a dot": (keys, spell) => `${spell(keys)}.`,
} satisfies Record<string, (keys: Keys, spell: Accessor["spell"]) => string>;

/** What checking a file costs, and how many errors it has. */
export function instantiations(text: string): { count: number; errors: number } {
  const { program, source } = programOf(text);
  const errors = program.getSemanticDiagnostics(source).length;
  return { count: program.getInstantiationCount(), errors };
}

/** Instantiations a call over 200 paths, less the same file without the calls; and how many calls were refused. */
export function cost(
  accessor: Accessor,
  schema: Schema,
  state: keyof typeof states = "valid",
): { perCall: number; errors: number } {
  const head = `${accessor.source}\n${schema.source}\ndeclare const data: Data;\n`;
  const calls = walks(schema).map(
    (keys, index) => `export const v${index} = get(data, ${JSON.stringify(states[state](keys, accessor.spell))});`,
  );
  const { count, errors } = instantiations(head + calls.join("\n"));
  return { perCall: Math.round((count - instantiations(head).count) / calls.length), errors };
}
