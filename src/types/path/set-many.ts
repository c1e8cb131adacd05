import type { Declared } from "../value/field.js";
import type { IsWide } from "../value/shape.js";
import type { Box, Boxed } from "./boxed.js";
import type { Refused } from "./writable.js";
import type { WritePath, WriteValue } from "./write.js";

/**
 * The parameter of `setMany`: an object whose keys are paths, each checked with its value as `set` checks them. It
 * lists no paths. With `"setIn"` for `How` it is that of `setManyIn`, which may replace a `readonly` leaf.
 *
 * @example
 * ```ts
 * import { type PathValues, setMany } from "typath";
 *
 * const config = { server: { port: 80 } };
 * const override = <const Given,>(values: PathValues<typeof config, Given>) => setMany(config, values);
 * const same = override({ "server.port": 8080 }); // => { server: { port: 8080 } }
 * override({ "server.prot": 8080 }); // compile error: "server.port"
 * ```
 */
export type PathValues<Data, Given, How extends Setting = "set"> = [Given] extends [unknown]
  ? EachEntry<Boxed<Data>, AsObject<Given>, How> & Whole<Boxed<Data>, AsObject<Given>, How>["data"]
  : // Never taken, but this is where the compiler infers `Given`, and sees that values for other data do not fit.
    Given & { [Key in Given & PropertyKey]: unknown } & OnlyFor<Data>;

type Setting = "set" | "setIn";

type OnlyFor<Data> = (data: Data) => Data;

// An object of nothing but callbacks is not inferred until they have their parameters' types. Its keys stand in for it.
type AsObject<Given> = [Given] extends [string] ? Record<Given, unknown> : Given;

// A conditional, so that an error shows the object and not this name.
type EachEntry<At, Given, How extends Setting> = [Given] extends [unknown]
  ? { [Key in keyof Given]: Entry<At, Key, How>["data"] }
  : never;

type Entry<At, Key, How extends Setting> =
  At extends Box<infer Data>
    ? Box<[Fault<Data, Key, How>] extends [never] ? WriteValue<Data, TextOf<Key>> : Explained<Fault<Data, Key, How>>>
    : never;

type TextOf<Key> = Key extends number ? `${Key}` : Key;

/** The verdict on a key that cannot be written, in a tuple since it may be `never`; `never` for a key that can. */
type Fault<Data, Key, How extends Setting> = Key extends symbol
  ? [Refused<"a symbol is no path">]
  : TextOf<Key> extends WritePath<Data, TextOf<Key>, How>
    ? never
    : [WritePath<Data, TextOf<Key>, How>];

type Explained<Found> = Found extends [infer Verdict]
  ? [Extract<Verdict, Refused<unknown>>] extends [never]
    ? DidYouMean<Verdict>
    : Extract<Verdict, Refused<unknown>>
  : never;

/** Stands for the value of a key that is no path, so that the compiler's error lists what could be meant. */
interface DidYouMean<Paths> {
  didYouMean: Paths;
}

/** What is asked of the object as a whole. */
type Whole<At, Given, How extends Setting> =
  At extends Box<infer Data>
    ? Box<
        unknown extends Given
          ? object
          : [Exclude<Given, object> | Extract<Given, Iterable<unknown>>] extends [never]
            ? Offers<Fault<Data, KeysOfEach<Given>, How>>
            : Refused<"the values must be an object whose keys are paths">
      >
    : never;

// Beside a signature for `string`, `keyof` would swallow the names, and add a `number` that the data may lack.
type KeysOfEach<Given> = Given extends unknown ? (string extends keyof Given ? Declared<Given> : keyof Given) : never;

// A value of type `any` would fit its faulty key, so the object is refused too. The optional keys are the completions.
type Offers<Faults extends [unknown]> = [Faults] extends [never]
  ? unknown
  : Explained<Faults> & { [Path in Faults[0] & string as IsWide<Path> extends true ? never : Path]?: unknown };
