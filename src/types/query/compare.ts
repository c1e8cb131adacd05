import type { Plain } from "../value/field.js";
import type { NoAny } from "../value/shape.js";

// Whether a comparison can hold for some values of two types. `undefined` stands for the RFC's Nothing.

/** Whether `Operator` can be true of the two. That `!=` is always true is as much a mistake, so it counts as `==`. */
export type MayHold<Left, Operator, Right> = unknown extends Left | Right
  ? true
  : Operator extends "==" | "!="
    ? MayEqual<Left, Right>
    : [Extract<Ordered<Left>, Ordered<Right>>] extends [never]
      ? Operator extends "<=" | ">="
        ? MayEqual<Left, Right>
        : false
      : true;

// Objects are compared by content, so any two may be equal.
type MayEqual<Left, Right> =
  ShareScalar<Left, Right> extends true
    ? true
    : [HasObject<Left>, HasObject<Right>] extends [true, true]
      ? true
      : false;

export type ShareScalar<Left, Right> = Scalars<Left> & Scalars<Right> extends never ? false : true;

type Primitive = string | number | bigint | boolean | symbol | null | undefined;

type HasObject<Value> = [Value] extends [Primitive] ? false : true;

/** The primitives that a type admits, as a filter sees them: without brands and enums, and a bigint as a number. */
export type Scalars<Value> = Value extends string
  ? Plain<Value>
  : Value extends number | bigint
    ? AsNumber<Value>
    : Value extends Primitive
      ? Value extends object
        ? boolean | symbol
        : Value
      : // `unknown`, `{}` and `{ length: number }` admit a string.
        Extract<Exclude<Primitive, bigint>, Value>;

type AsNumber<Value extends number | bigint> = Value extends object
  ? number
  : `${Value}` extends `${infer Same extends number}`
    ? Same
    : number;

/** The types that have an order together with some value of `Value`. */
export type Ordered<Value> = Value extends unknown
  ?
      | (ShareScalar<Value, string> extends true ? string : never)
      | (ShareScalar<Value, number> extends true ? number | bigint : never)
      | (Value extends Date ? Date : Date extends Value ? Date : never)
  : never;

/** What `in` may find in `List`. */
export type Elements<List> = List extends readonly (infer Element)[] | ReadonlySet<infer Element>
  ? NoAny<Element>
  : // An array fits `object` and `Iterable`.
    never[] extends List
    ? unknown
    : never;

/** What `length()` gives. */
export type Length<Value> = unknown extends Value
  ? unknown
  : Value extends Exclude<Primitive, string>
    ? undefined
    : number;
