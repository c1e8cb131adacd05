import type { HasTextHole } from "../path/hole.js";
import type { Disorder } from "./finding.js";
import type { Scope } from "./move.js";
import type { Matches, Operand, Reading } from "./operand.js";
import type { Call, Filter, List, Operator, Subquery } from "./plan.js";
import type { Comparison, Membership, TextArgument } from "./relation.js";

/** The faults and the uses of parameters in those of `Selectors` that are filters, for candidates of a type. */
export type Inspect<Selectors, Candidate, In extends Scope> = Selectors extends Filter
  ? // `undefined` is never a candidate. With no other, as in `[]`, no type is there to go by.
    [Candidate] extends [undefined]
    ? Exclude<InTest<Tests<Selectors["tokens"]>, unknown, In>, Excused<In>>
    : Exclude<InTest<Tests<Selectors["tokens"]>, Exclude<Candidate, undefined>, In>, Excused<In>>
  : never;

// A template's hole may hold the tokens that are missing, and on unknown data no filter is refused for what it says.
type Excused<In extends Scope> = unknown extends In["root"]
  ? Disorder
  : HasTextHole<In["query"]> extends true
    ? Disorder
    : never;

/** The runs of tokens between `&&` and `||`, as a union. */
type Tests<Tokens, Current extends unknown[] = [], Done = never> = Tokens extends [infer Token, ...infer Rest]
  ? Token extends "&&" | "||"
    ? Tests<Rest, [], Done | Current>
    : Tests<Rest, [...Current, Token], Done>
  : Done | Current;

type InTest<Tokens, Candidate, In extends Scope> = Tokens extends [
  infer Left,
  infer Between extends Operator | "in",
  infer Right,
]
  ? Between extends Operator
    ? Comparison<Left, Operand<Left, Candidate, In>, Between, Right, Operand<Right, Candidate, In>, In>
    : Membership<
        Left,
        Operand<Left, Candidate, In>,
        Right,
        Right extends List ? Reading<unknown, never> : Operand<Right, Candidate, In>,
        In
      >
  : Tokens extends [unknown] | ["!", unknown]
    ? Alone<Tokens extends [unknown] ? Tokens[0] : Tokens[1], Candidate, In>
    : Disorder | Loose<Tokens, Candidate, In>;

/** A test that is one token. */
type Alone<Token, Candidate, In extends Scope> = Token extends Subquery
  ? Matches<Token, Candidate, In>["found"]
  : Token extends Filter
    ? Inspect<Token, Candidate, In>
    : Token extends Call<"match" | "search", [infer Subject, ",", infer Pattern]>
      ?
          | TextArgument<Subject, Operand<Subject, Candidate, In>, "value">
          | TextArgument<Pattern, Operand<Pattern, Candidate, In>, "pattern">
      : Disorder | Loose<[Token], Candidate, In>;

/** The queries among tokens that make no test, as they do beside a template's hole or while they are typed. */
type Loose<Tokens, Candidate, In extends Scope> = Tokens extends (infer Token)[]
  ? Token extends Subquery
    ? Matches<Token, Candidate, In>["found"]
    : Token extends Filter | Call
      ? Loose<Token["tokens"], Candidate, In>
      : never
  : never;
