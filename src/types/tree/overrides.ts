import type { Merged } from "./merge.js";

// The compiler infers `{ mode: string }` from `{ mode: "prod" }`, and an array from `[1, 2]`. So the first signature of
// `merge` narrows each override again, to the literals and tuples of the type before it. The arguments are then checked
// against that, and where they do not fit it, the second signature takes them as they were inferred.

/**
 * The parameters of that signature. It takes no call in which nothing is narrowed, nor one with a type parameter for a
 * source. The branch for that is also where `Sources` is inferred from.
 */
export type Fitting<Sources extends unknown[]> = [Sources] extends [Fitted<Sources>]
  ? Sources & [never]
  : Fitted<Sources>;

/** `Sources`, each narrowed to the type that those before it merge to. */
export type Fitted<Sources extends unknown[]> = Sources extends [infer First, ...infer Others]
  ? FitAll<[First], Others>
  : Sources;

type FitAll<Done extends unknown[], Sources extends unknown[]> = Sources extends [infer Next, ...infer Others]
  ? FitAll<FitOne<Done, Next>, Others>
  : Sources extends [...infer Others, infer Last]
    ? FitOne<[...Done, ...Others], Last>
    : [...Done, ...Sources];

// A source in which nothing is narrowed keeps its type, name and all.
type FitOne<Done extends unknown[], Next, Narrowed = Fit<Merged<Done>, Next>> = [
  ...Done,
  [Next] extends [Narrowed] ? Next : Narrowed,
];

type Fit<Old, New> = unknown extends Old | New
  ? New
  : [New] extends [Old]
    ? New
    :
        | FitScalar<Old, New, string>
        | FitScalar<Old, New, number>
        | FitScalar<Old, New, bigint>
        | FitScalar<Old, New, boolean>
        | FitObject<Old, Exclude<New, string | number | bigint | boolean>>;

type FitScalar<Old, New, Wide> = [Wide] extends [New] ? OrElse<Extract<Old, Wide>, Wide> : Extract<New, Wide>;

// Only what may be the type of a literal is entered: an interface, a class or a tuple was declared as it is.
type FitObject<Old, New> = New extends unknown[]
  ? New[number][] extends New
    ? OrElse<FitList<Old, New[number]>, New>
    : New
  : New extends Record<string, unknown>
    ? OrElse<FitFields<OrElse<WithKeys<Old, keyof New>, Old>, New>, New>
    : New;

type FitList<Old, Element> = Old extends readonly unknown[]
  ? Old[number][] extends Old
    ? Fit<Old[number], Element>[]
    : FitTuple<Old, Element>
  : never;

// A tuple of other kinds of value is replaced by an array.
type FitTuple<Old extends readonly unknown[], Element> = [Fit<Old[number], Element>] extends [Old[number]]
  ? Old
  : never;

type FitFields<Old, New> = Old extends object ? { [Key in keyof New]: Fit<At<Old, Key>, New[Key]> } : never;

type At<Member, Key> = Key extends keyof Member ? Member[Key] : unknown;

/** The members of a union that an object with these keys is most likely meant for. */
type WithKeys<Old, Keys> = Old extends unknown ? ([Keys] extends [keyof Old] ? Old : never) : never;

type OrElse<Value, Other> = [Value] extends [never] ? Other : Value;
