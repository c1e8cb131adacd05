import type { Keyed } from "./keyed.js";

/** What a step does not enter. A branded primitive extends its base, so it is a leaf too. */
// biome-ignore lint/complexity/noBannedTypes: only `Function` covers classes and every signature at once
export type Leaf = string | number | boolean | bigint | symbol | null | undefined | Function;

/** Built-in objects whose members are no data: a path into one is a typo. */
export type Opaque =
  Date | RegExp | ReadonlySet<unknown> | Promise<unknown> | WeakSet<object> | WeakMap<object, unknown>;

/** The names that every object type seems to have, though a step finds none of them. */
// biome-ignore lint/complexity/noBannedTypes: the members of `Object` are the point
export type Inherited = keyof Object;

/**
 * How a step treats one member of a union. The compiler caches this for each type, so its tests are paid once.
 * "open" types say nothing of their keys; a "dictionary" has an index or pattern signature, a "record" has none.
 */
export type Shape<Member> = unknown extends Member
  ? "open"
  : // biome-ignore lint/suspicious/noConfusingVoidType: a `void` field holds undefined
    Member extends Leaf | void
    ? "leaf"
    : Member extends readonly unknown[]
      ? "array"
      : Member extends Keyed<unknown, unknown>
        ? "map"
        : Member extends Opaque
          ? "opaque"
          : IsWide<keyof Member> extends true
            ? "dictionary"
            : keyof Member extends Inherited
              ? // A class with only private members has no keys either, but not every object fits it.
                object extends Member
                ? "open"
                : "record"
              : "record";

/**
 * Whether any of `Keys` stands for many keys: `string`, `number`, a pattern, a brand. A literal intersected with
 * another literal or a foreign pattern is `never`, so this costs the same for ten keys and for ten thousand.
 */
export type IsWide<Keys> = (Keys & `${string}\u0000wide`) | (Keys & -1.5e-300) extends never
  ? symbol extends Keys
    ? true
    : false
  : true;

/**
 * `Value`, or `unknown` in place of `any`. It shows where a path ends at a type parameter.
 *
 * @example
 * ```ts
 * import { get, type NoAny } from "typath";
 *
 * const unwrap = <Item,>(box: { item: Item }): NoAny<Item> => get(box, "item");
 * const item = unwrap({ item: JSON.parse("1") }); // type: unknown => 1
 * ```
 */
export type NoAny<Value> = unknown extends Value ? Top<Value & {}, Value>["value"] : Value;

// For a type parameter the compiler reasons from the constraint of `Value & {}`, which is never `unknown`. So the
// `value` of a `Box<Item>` is still an `Item`, where a plain `unknown` in NoAny's first branch would lose it.
type Top<Probe, Value> = Probe extends unknown ? { value: unknown extends Probe ? unknown : Value } : never;
