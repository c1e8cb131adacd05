import type { Declared, Name, Plain, Signatures } from "../value/field.js";
import type { Keyed } from "../value/keyed.js";
import type { IsWide, Leaf, Shape } from "../value/shape.js";
import type { KeysOf } from "./candidates.js";
import type { Segment } from "./format.js";
import type { AnyKey } from "./hole.js";

/** The keys that `Paths` lists below `Parent`. Each is boxed, since `string` would swallow the names beside it. */
export type ListedKeys<Parent> = Parent extends unknown
  ? Shape<Parent> extends "record" | "dictionary"
    ? // As text, so that a write creates a missing parent as an object.
      BoxEach<Name<Declared<Parent>>> | (string extends keyof Parent ? [string] : BoxEach<Name<Signatures<Parent>>>)
    : Parent extends readonly unknown[]
      ? // `length` is left out: a write refuses it, and it would turn up among the paths to numbers.
        Positions<keyof Parent> | (number extends Parent["length"] ? [number] : never)
      : Parent extends Keyed<infer Keys, unknown>
        ? BoxEach<KeysOf<Parent>> | BoxEach<Extract<Plain<Keys>, Wide<Plain<Keys>>>>
        : Shape<Parent> extends "open"
          ? [string] | [number]
          : never
  : never;

type BoxEach<Keys> = Keys extends string | number ? [Keys] : never;

type Positions<Keys> = Keys extends `${infer Position extends number}` ? [Position] : never;

type Wide<Keys> = Keys extends string | number ? (IsWide<Keys> extends true ? Keys : never) : never;

/** A listed key as a segment of a path. `Dot` goes before a bare key. */
export type ListedSegment<Key, Dot extends string> =
  IsWide<Key> extends false ? Segment<Key, Dot> : Key extends number ? `[${number}]` : `${Dot}${Marked<Key>}`;

type Marked<Pattern, Done extends string = ""> = Pattern extends `${infer First}${infer Rest}`
  ? Marked<Rest, `${Done}${string extends First ? AnyKey : First}`>
  : `${Done}${string extends Pattern ? AnyKey : Pattern & string}`;

/** A key that fits the wide `Key`, and that no type names. */
export type Unnamed<Key> = Key extends number ? Far : Filled<Key>;

type Far = 9007199254740991;

type Filled<Pattern, Done extends string = ""> = Pattern extends `${infer First}${infer Rest}`
  ? Filled<Rest, `${Done}${Filling<First>}`>
  : `${Done}${Filling<Pattern & string>}`;

type Filling<Part extends string> = IsWide<Part> extends false ? Part : "\u0000" extends Part ? "\u0000" : `${Far}`;

/** The members of a type that a step enters. Dropping the others lets `T` and `T | null` share one cached listing. */
export type Containers<Members> = Members extends Leaf ? never : Members;
