import type { ParseQuery } from "./parse.js";
import type { Call, Filter, List, Literal, Parameter, Segment, Subquery } from "./plan.js";

// Filters that reach a type parameter are checked in parts. The compiler resolves a constraint one member at a time, and
// takes an argument that any one accepts. No member of `Circle | Square` accepts `@.radius || @.side`, so the filters
// are cut into probes, and each needs a member of its own.

/** Segments from the data's root that must lead somewhere, and the tokens of a test that must suit what is there. */
export interface Probe<Segments = Segment[], Tokens = unknown[]> {
  segments: Segments;
  tokens: Tokens;
}

/** The probes of all filters in a query, as a tuple. */
export type Probes<Text extends string> = InSegments<ParseQuery<Text>["segments"], [], []>;

/** `Before` leads to the first of `Segments`. Each of these types appends to the probes that are `Found`. */
type InSegments<Segments, Before extends Segment[], Found> = Segments extends [
  infer Next extends Segment,
  ...infer Rest,
]
  ? InSegments<Rest, [...Before, Next], InParts<Next["selectors"], [...Before, Segment<Next["deep"], [true]>], Found>>
  : Found;

/** Looks into selectors or tokens. `Candidate` leads to what `@` stands for. */
type InParts<Parts, Candidate extends Segment[], Found> = Parts extends [infer Part, ...infer Rest]
  ? InParts<Rest, Candidate, InPart<Part, Candidate, Found>>
  : Found;

type InPart<Part, Candidate extends Segment[], Found> = Part extends Subquery
  ? InSubquery<Part["segments"], Part["from"] extends "@" ? Candidate : [], Found>
  : Part extends Filter
    ? InParts<Part["tokens"], Candidate, InTests<Part["tokens"], Candidate, Found>>
    : Part extends Call
      ? InParts<Part["tokens"], Candidate, Found>
      : Found;

type InSubquery<Segments extends Segment[], Start extends Segment[], Found> = InSegments<
  Segments,
  Start,
  With<Found, Probe<[...Start, ...Segments], []>>
>;

/** `Test` gathers the tokens since the last `&&` or `||`. */
type InTests<Tokens, Candidate, Found, Test extends unknown[] = []> = Tokens extends [infer Token, ...infer Rest]
  ? Token extends "&&" | "||"
    ? InTests<Rest, Candidate, InTest<Test, Candidate, Found>>
    : InTests<Rest, Candidate, Found, [...Test, Token]>
  : InTest<Test, Candidate, Found>;

type InTest<Test, Candidate, Found> = Test extends [Subquery | Filter] | ["!", Subquery | Filter]
  ? // It is right if all inside it is.
    Found
  : Test extends [
        infer Left,
        "in",
        List<[infer First extends Literal, ",", ...infer Others extends [unknown, ...unknown[]]]>,
      ]
    ? InTest<[Left, "in", List<Others>], Candidate, With<Found, Probe<Candidate, [Left, "in", List<[First]>]>>>
    : With<Found, Probe<Candidate, Test>>;

type With<Found, Next> = Found extends unknown[] ? [...Found, Next] : never;

/** The names of the parameters that stand in a probe's own tokens. */
export type NamesOf<Token> =
  Token extends Parameter<infer Name> ? Name : Token extends Call ? NamesOf<Token["tokens"][number]> : never;
