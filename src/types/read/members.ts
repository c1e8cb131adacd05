import type { Keyed } from "../value/keyed.js";
import type { Leaf } from "../value/shape.js";

// Both keep to tests that the compiler can prove covariant, which `Reader`'s `out` needs. A leaf fails the read, and
// so adds no items.

/** What `list` reads in a `Value`. */
export type ListItem<Value> = Value extends readonly (infer Item)[] ? Item : Value extends Leaf ? never : unknown;

/** What `record` reads in a `Value`. The copy lets an interface pass for a `Record`. */
export type RecordItem<Value> = Value extends Leaf | readonly unknown[]
  ? never
  : Value extends Keyed<unknown, infer Item>
    ? Item
    : { [Key in keyof Value]: Value[Key] } extends Record<string, infer Item>
      ? Item
      : unknown;
