import type { Escape } from "../path/escape.js";
import type { IsWide } from "../value/shape.js";
import type { Elements, MayHold, Ordered, Scalars, ShareScalar } from "./compare.js";
import type { CannotCompare, Disorder, Fault, Replaced, Use } from "./finding.js";
import type { WithControl } from "./literal.js";
import type { Scope } from "./move.js";
import type { Reading } from "./operand.js";
import type { List, Literal, Parameter, Subquery, Unfinished } from "./plan.js";

// The findings of a test of two operands. Each operand comes as its token, and as what was read of it.

export type Comparison<Left, LeftRead extends Reading, Operator, Right, RightRead extends Reading, In extends Scope> =
  | LeftRead["found"]
  | RightRead["found"]
  // The side that is written out, or passed, is the one to blame.
  | (Left extends Literal | Parameter
      ? Right extends Parameter
        ? Against<Left, LeftRead["value"], Operator, Right, unknown, In>
        : Against<Right, RightRead["value"], Operator, Left, LeftRead["value"], In>
      : Against<Left, LeftRead["value"], Operator, Right, RightRead["value"], In>);

/** Checks `Token`, of the type `Value`, against the other side of a comparison. */
type Against<Other, Known, Operator, Token, Value, In extends Scope> = Other extends Parameter
  ? never
  : Token extends Parameter<infer Name>
    ? Other extends Literal
      ? Use<Name, "literal", Known>
      : [Wanted<Known, Operator>] extends [never]
        ? Fault<CannotCompare<Known, `$${Name & string}`>>
        : Use<Name, "value", Wanted<Known, Operator>>
    : Other extends Literal
      ? never
      : Token extends Unfinished
        ? Replaced<In["query"], Token, Spelled<Known, Token["text"]>, never>
        : // `!= null` is a habit of caution, and no typo.
          true extends MayHold<Known, Operator, Value> | ([Operator, Value] extends ["!=", null] ? true : never)
          ? never
          : [Token, Operator] extends [infer Written extends Literal, "==" | "!="]
            ? Replaced<In["query"], Written, Spelled<Known, Written["text"]>, Fault<CannotCompare<Known, Value>>>
            : Fault<CannotCompare<Known, Value>>;

/** The type of a parameter that `Operator` compares with a `Value`. */
type Wanted<Value, Operator> = unknown extends Value
  ? unknown
  : Operator extends "==" | "!="
    ? Exclude<Value, undefined>
    : Ordered<Value> | (Operator extends "<=" | ">=" ? Exclude<Value, undefined> : never);

/** The literals of a type as a filter writes them, a string in the quotes that `Text` starts with. */
type Spelled<Value, Text> = unknown extends Value
  ? never
  : [Spell<Scalars<Value>, "'">] extends ["null"]
    ? // Offered alone, it would hide that the type is `string | null`.
      never
    : Spell<Scalars<Value>, Text extends `"${string}` ? '"' : "'">;

type Spell<Value, Mark extends string> = Value extends string | number | boolean | null
  ? IsWide<Value> extends true
    ? never
    : Value extends string
      ? `${Mark}${Escape<Escape<Exclude<Value, WithControl>, "\\">, Mark>}${Mark}`
      : `${Value}`
  : never;

export type Membership<Left, LeftRead extends Reading, Right, RightRead extends Reading, In extends Scope> =
  | LeftRead["found"]
  | RightRead["found"]
  | (Right extends List<infer Tokens>
      ? InList<Left, LeftRead["value"], Tokens, In>
      : Right extends Parameter<infer Name>
        ? Use<Name, "list", Left extends Literal ? unknown : Exclude<LeftRead["value"], undefined>>
        : Right extends Subquery
          ? [Elements<RightRead["value"]>] extends [never]
            ? NoList<RightRead["value"]>
            : Against<Right, Elements<RightRead["value"]>, "==", Left, LeftRead["value"], In>
          : Disorder);

// An array that is always empty is a list all the same.
type NoList<Value> = [Extract<Value, readonly unknown[]>] extends [never]
  ? Fault<CannotCompare<Value, unknown[]>>
  : never;

type InList<Left, Value, Tokens, In extends Scope, Found = never> = Tokens extends [
  infer Token extends Literal | Unfinished,
  ...infer Rest,
]
  ? InList<
      Left,
      Value,
      Rest extends [",", ...infer Others extends [unknown, ...unknown[]]] ? Others : Rest extends [] ? [] : false,
      In,
      | Found
      | Comparison<
          Left,
          Reading<Value, never>,
          "==",
          Token,
          Reading<Token extends Literal ? Token["literal"] : unknown, never>,
          In
        >
    >
  : Found | (Tokens extends [] ? never : Disorder);

/** Checks an argument of `match` or `search`, which are false of anything but strings. */
export type TextArgument<Token, Read extends Reading, Role> =
  | Read["found"]
  | (Token extends Parameter<infer Name>
      ? Use<Name, Role, string>
      : Token extends Literal<string>
        ? never
        : Token extends Literal
          ? Disorder
          : ShareScalar<Read["value"], string> extends true
            ? never
            : Fault<CannotCompare<Read["value"], string>>);
