// Writes at an array path with a key whose type is a type parameter.
import type { IsWide, Shape } from "../value/shape.js";
import type { Box, Boxed } from "./boxed.js";
import type { KeysOf } from "./candidates.js";
import type { Mode } from "./obstacle.js";
import type { Step } from "./step.js";
import type { Taken } from "./taken.js";
import type { Outcome } from "./verdict.js";
import type { Writable } from "./writable.js";

/** The keys of an array path, as a union. */
export type KeyIn<P> = P extends readonly unknown[] ? P[number] : never;

/** What is asked: whether this kind of write may go there, or which value it takes. */
type Question = Mode | "value";

/**
 * In a box, the answer for all that the generic keys of `P` may be. It is a table of the answers, indexed by the key:
 * to assign to that, the compiler intersects the entries that the key's constraint names.
 */
export type AtEachKey<At, P, How> =
  // Behind `infer`, two instances compare at once.
  [At, P, How] extends [infer Root extends Box<unknown>, infer Keys, infer Asked extends Question]
    ? Seek<Root, Root, [], Keys, Asked>
    : never;

type Seek<Root extends Box<unknown>, At, Passed extends unknown[], Keys, Asked extends Question> =
  At extends Box<infer Parent>
    ? Keys extends readonly [infer Key extends PropertyKey, ...infer Rest]
      ? [Key, true] extends [unknown, infer Known]
        ? // As in `Boxed`, only the last branch counts while `Key` is generic.
          Known extends true
          ? Seek<Root, Boxed<Step<Parent, Key>>, [...Passed, Key], Rest, Asked>
          : never
        : Box<Table<Root, Parent, Passed, Rest, Asked>[Key] | Indexed<NonNullable<Parent>, Key, Rest, Asked>>
      : Box<Keys extends readonly [] ? Answer<Root, Passed, Asked> : never>
    : never;

// A value whose type is written `Parent[Key]` is taken, as an assignment takes it.
type Indexed<Parent, Key, Rest, Asked> = [Shape<Parent>, Rest, Asked] extends ["record" | "dictionary", [], "value"]
  ? Parent[Key & keyof Parent]
  : never;

// The signatures answer for the keys that `Parent` does not name.
type Table<
  Root extends Box<unknown>,
  Parent,
  Passed extends unknown[],
  Rest extends unknown[],
  Asked extends Question,
> = {
  [Key in KeysOf<Parent> & PropertyKey]: NoInfer<Seek<Root, Box<Parent>, Passed, [Key, ...Rest], Asked>>["data"];
} & {
  [Key in PropertyKey]: NoInfer<Seek<Root, Box<Parent>, Passed, [Key, ...Rest], Asked>>["data"];
};

type Answer<Root extends Box<unknown>, Keys, Asked> = Asked extends Mode
  ? Keys extends Writable<Root, Keys, Asked>["path"]
    ? unknown
    : never
  : Taken<Root["data"], Keys>;

/**
 * A write at `[key]`, where the data is generic too and the key is any `keyof` it. No constraint says which key that
 * is, so the write is checked as an assignment or a `delete` is.
 */
export type AtOwnKey<Data, P> = P extends readonly [infer Key]
  ? IfGeneric<Data, IfGeneric<Key, AnyOf<Key, Data, Key>>>
  : None;

type AnyOf<Member, Data, Key> = Member extends unknown
  ? IsWide<Member> extends true
    ? Outcome<Data[Key & keyof Data], readonly [keyof Data]>
    : None
  : never;

// As in `Boxed`, only the last branch counts while `Anchor` is generic.
type IfGeneric<Anchor, Then> = [Anchor, true] extends [unknown, infer Known]
  ? Known extends true
    ? None
    : never
  : Then;

type None = Outcome<never, never>;
