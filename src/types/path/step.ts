import type { Element } from "../value/element.js";
import type { Entry, Field, Name } from "../value/field.js";
import type { Inherited, Leaf, NoAny, Shape } from "../value/shape.js";

/**
 * The type one key below `Parent`: the union over its members. `Missing` stands wherever the key may not be there.
 * With `never` for it, the result is the declared type, and is `never` just when no member has the key.
 */
export type Step<Parent, Key, Missing = undefined> =
  Key extends RecordKeys<Parent> ? NoAny<Padded<Parent, Missing>[Key]> : StepEach<Parent, Key, Missing>;

/** The type that `Keys` lead to. It checks nothing: past a bad key the result is `undefined`. */
export type Follow<Data, Keys> = Keys extends readonly [infer Key, ...infer Rest]
  ? Follow<Step<Data, Key>, Rest>
  : Data;

/** The keys that one lookup in `Padded` answers: the declared names, when all members are records or leaves. */
export type RecordKeys<Parent> = Inherited & NamesOf<Parent> extends never ? NamesOf<Parent> & string : never;

// Any other member gives `string`, which swallows the names and includes the inherited ones.
type NamesOf<Parent> = Parent extends Leaf ? never : Shape<Parent> extends "record" ? keyof Parent : string;

/** A signature answers for the members that lack a key, so a union of a hundred is indexed at once, not one by one. */
export type Padded<Parent, Missing = undefined> = Parent extends Leaf
  ? OtherKeys<Missing>
  : Copy<Parent> & OtherKeys<Missing>;

// Without the copy, a member of type `this` would take the signature on too.
type Copy<Member> = { [Key in keyof Member]: Member[Key] };

interface OtherKeys<Value> {
  [key: string]: Value;
}

type StepEach<Parent, Key, Missing> = Parent extends unknown
  ? Shape<Parent> extends "record"
    ? Key extends keyof Parent
      ? NoAny<Parent[Key]>
      : Name<Key> & Names<Parent> extends never
        ? Missing
        : Field<Parent, Key, Missing>
    : StepInto<Shape<Parent>, Parent, Key, Missing>
  : never;

type Names<Member> = `${keyof Member & (string | number)}` | (keyof Member & symbol);

type StepInto<Kind, Member, Key, Missing> = Kind extends "leaf"
  ? Missing
  : Kind extends "array"
    ? NoAny<Element<Member, Key, Missing>>
    : Kind extends "open"
      ? unknown
      : Kind extends "map"
        ? Entry<Member, Key, Missing>
        : Kind extends "dictionary"
          ? Field<Member, Key, Missing>
          : // A path may not aim at a Set's `size`, but where another member of a union has that key, both are read.
            [Missing] extends [never]
            ? never
            : Field<Member, Key, Missing>;
