import type { StandardSchema } from "../convert/standard-schema.js";
import type { Get } from "../path/get.js";
import type { AnyPath } from "../path/parse.js";
import type { Path } from "../path/path.js";
import type { Kind } from "./kind.js";
import type { ListItem, RecordItem } from "./members.js";

/**
 * Checked reads of `Data`. A read without a path is of the reader's own value. `Absent` is what a read without a
 * fallback may give in place of a value: `undefined` after `optional` or `try`.
 *
 * @example
 * ```ts
 * import { type Reader, read } from "typath/read";
 *
 * const toUser = (r: Reader) => ({ name: r.string("name") });
 * const users = read(JSON.parse('[{ "name": "Ann" }]')).list(toUser); // type: { name: string }[] => [{ name: "Ann" }]
 * ```
 */
export interface Reader<out Data = unknown, out Absent = never> {
  /** The path from the root of the data to this reader. */
  readonly path: string;
  /** The same reader, giving `undefined` for a value that is missing or `null`. Another type still fails. */
  readonly optional: Reader<Data, undefined>;
  /** The same reader, giving the fallback or `undefined` for anything amiss. It neither throws nor reports. */
  readonly try: Reader<Data, undefined>;
  /** The same reader, also converting text such as `" 8080 "`, `"1e3"` and `"yes"`. It never guesses. */
  readonly coerce: Reader<Data, Absent>;

  /** Reads a string. */
  readonly string: Read<Data, string, Absent>;
  /** Reads a number other than `NaN`. */
  readonly number: Read<Data, number, Absent>;
  /** Reads a safe integer. */
  readonly int: Read<Data, number, Absent>;
  /** Reads a bigint, or a safe integer as one. */
  readonly bigint: Read<Data, bigint, Absent>;
  /** Reads a boolean. */
  readonly boolean: Read<Data, boolean, Absent>;
  /** Reads a valid `Date`, or ISO 8601 or RFC 2822 text. Text without a zone is UTC. */
  readonly date: Read<Data, Date, Absent>;
  /** Reads the keys of an object or a `Map`. */
  readonly keys: Read<Data, string[], Absent>;

  /** Reads the value at a path as one of the options. */
  oneOf<const P extends AnyPath, const Option extends Literal>(
    path: Path<Data, P>,
    options: readonly Option[],
  ): Option | Absent;
  /** Reads one of the options, with a fallback for a value that is missing or `null`. */
  oneOf<const P extends AnyPath, const Option extends Literal, const Instead>(
    path: Path<Data, P>,
    options: readonly Option[],
    fallback: Instead,
  ): Option | Instead;
  /** Reads the reader's own value as one of the options. */
  oneOf<const Option extends Literal>(options: readonly Option[]): Option | Absent;

  /** Reads the value at a path through a Standard Schema or a type guard. */
  as<const P extends AnyPath, Output>(path: Path<Data, P>, check: Test<Output>): Output | Absent;
  /** Reads through a Standard Schema or a type guard, with a fallback for a value that is missing or `null`. */
  as<const P extends AnyPath, Output, Instead extends Narrow>(
    path: Path<Data, P>,
    check: Test<Output>,
    fallback: Instead,
  ): Or<Output, Instead>;
  /** Reads the reader's own value through a Standard Schema or a type guard. */
  as<Output>(check: Test<Output>): Output | Absent;

  /** Reads each element of the array at a path. */
  list<const P extends AnyPath, Item>(
    path: Path<Data, P>,
    each: (item: Reader<ListItem<Get<Data, P>>>, index: number) => Item,
  ): Item[] | Absent;
  /** Reads each element of an array, with a fallback for an array that is missing or `null`. */
  list<const P extends AnyPath, Item, Instead extends Narrow>(
    path: Path<Data, P>,
    each: (item: Reader<ListItem<Get<Data, P>>>, index: number) => Item,
    fallback: Instead,
  ): Or<Item[], Instead>;
  /** Reads each element of the reader's own array. */
  list<Item>(each: (item: Reader<ListItem<Data>>, index: number) => Item): Item[] | Absent;

  /** Reads each value of the object or `Map` at a path. */
  record<const P extends AnyPath, Item>(
    path: Path<Data, P>,
    each: (item: Reader<RecordItem<Get<Data, P>>>, key: string) => Item,
  ): Record<string, Item> | Absent;
  /** Reads each value of an object or a `Map`, with a fallback for one that is missing or `null`. */
  record<const P extends AnyPath, Item, Instead extends Narrow>(
    path: Path<Data, P>,
    each: (item: Reader<RecordItem<Get<Data, P>>>, key: string) => Item,
    fallback: Instead,
  ): Or<Record<string, Item>, Instead>;
  /** Reads each value of the reader's own object or `Map`. */
  record<Item>(each: (item: Reader<RecordItem<Data>>, key: string) => Item): Record<string, Item> | Absent;

  /** A reader further down. Nothing needs to be there: only its reads fail. */
  at<const P extends AnyPath>(path: Path<Data, P>): Reader<Get<Data, P>, Absent>;
  /** A reader over the JSON that a string holds. */
  json<const P extends AnyPath>(path: Path<Data, P>): Reader<unknown, Absent>;
  /** A reader over the JSON that the reader's own string holds. */
  json(): Reader<unknown, Absent>;
  /** The value as `get` gives it, unchecked. */
  value<const P extends AnyPath>(path: Path<Data, P>): Get<Data, P>;
  /** The reader's own value, unchecked. */
  value(): Get<Data, "">;
  /** Whether the key is there, whatever it holds. */
  readonly has: Ask<Data, boolean>;
  /** What is there: `"missing"`, `"null"`, `"array"`, `"map"`, `"date"`, or what `typeof` says. */
  readonly kind: Ask<Data, Kind>;
}

// Overloads here and above differ in length, so a bad path gets one diagnostic, not a list. An optional `path` would
// need a default for `P`, whose candidates editors mix into the completions.
interface Ask<Data, Answer> {
  <const P extends AnyPath>(path: Path<Data, P>): Answer;
  (): Answer;
}

interface Read<Data, Value, Absent> extends Ask<Data, Value | Absent> {
  <const P extends AnyPath, Instead>(path: Path<Data, P>, fallback: Instead): Or<Value, Instead>;
}

type Literal = string | number | bigint | boolean | null;

type Test<Output> = StandardSchema<Output> | ((value: unknown) => value is Output);

/** Any fallback. The literals in this constraint keep a fallback's own, as `const` would, but not `readonly`. */
type Narrow = "" | 0 | 0n | boolean | Narrow[] | { [key: string]: Narrow } | NonNullable<unknown> | null | undefined;

/** A union in which a fallback that fits disappears: `string[]`, not `string[] | never[]`. */
type Or<Value, Instead> = Value | (Instead extends Value ? never : Instead);
