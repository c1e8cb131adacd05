// One table drives both kinds of test: the compilers check each row as it is written, and cases.test.ts runs it.
import { expectTypeOf } from "expect-type";
import type { Get, Path } from "../../../src/index.js";
import type { AnyPath, Keys } from "../../../src/types/path/parse.js";

export const table = {
  parses: [] as { text: string; keys: unknown }[],
  malformed: [] as { text: string; position: number }[],
  reads: [] as { data: unknown; path: AnyPath; value: unknown }[],
};

type Same<A, B> = (<Probe>() => Probe extends A ? 1 : 0) extends <Probe>() => Probe extends B ? 1 : 0 ? true : false;
type AsKeys<P> = P extends string ? (string extends P ? P : Keys<P>) : P;
type Refuses<Data, P> = P extends Path<Data, P> ? false : true;
/** A parameter that is missing from the call, and so an error, unless the claim holds. */
type Claim<Holds> = [Holds] extends [true] ? [] : [disproved: never];

/** `value`, as the declared type: a variable would narrow to what it was given. */
export const a = <Data>(value: Data): Data => value;

/** Both parsers give `keys` for `text`. */
export function parses<const Text extends string, const Expected extends (string | number)[]>(
  text: Text,
  keys: Expected,
  ..._: Claim<Same<Keys<Text>, Expected>>
) {
  table.parses.push({ text, keys });
}

/** Both parsers refuse `text`, whatever the data. */
export function malformed<const Text extends string>(
  text: Text,
  position: number,
  ..._: Claim<Refuses<unknown, Text> | Refuses<any, Text> | Refuses<{ a: { b: 1 }[] }, Text>>
) {
  table.malformed.push({ text, position });
}

/** `path` compiles and gives `value`, as text and as keys; the row goes on to state its type. */
export function reads<Data, const P extends AnyPath>(
  data: Data,
  path: Path<Data, P>,
  value: NoInfer<Get<Data, P>>,
  ..._: Claim<Same<Get<Data, P>, Get<Data, AsKeys<P>>>>
) {
  table.reads.push({ data, path: path as AnyPath, value });
  return expectTypeOf<Get<Data, P>>();
}

/** `path` compiles neither as text nor as keys, and finds nothing. */
export function typo<Data, const P extends AnyPath>(
  data: Data,
  path: P,
  ..._: Claim<Refuses<Data, P> | Refuses<Data, AsKeys<P>>>
) {
  table.reads.push({ data, path, value: undefined });
}
