import type { Box } from "./boxed.js";
import type { Unseen } from "./unseen.js";

/**
 * Marks a type that `has` has narrowed from `Before`, so that paths and writes are still checked against the declared
 * type. The mark has no keys, and nothing stands for it at run time.
 *
 * @example
 * ```ts
 * import { has, type NarrowedFrom } from "typath";
 *
 * type Issue = { label?: { name: string } };
 * const labelled = (issue: Issue) => (has(issue, "label.name") ? issue : undefined);
 * const found: NarrowedFrom<Issue> | undefined = labelled({}); // => undefined
 * ```
 */
export declare class NarrowedFrom<Before> {
  // As no declared type has this, none equals its narrowed self, and so the false branch loses no member.
  protected "~before"?: () => Before;
}

/** `Data` as it was before any `has` narrowed it. */
type Unnarrowed<Data> = [Before<Data>] extends [never] ? Data : Unnarrowed<Unmarked<Data>>;

type Unmarked<Member> = Member extends unknown ? ([Before<Member>] extends [never] ? Member : Before<Member>) : never;

// A type without keys fits the mark too, and then nothing is inferred.
type Before<Member> = Member extends NarrowedFrom<infer Found> ? (unknown extends Found ? never : Found) : never;

/** Boxed data as a write sees it, which may take away what `has` found. */
export type AsDeclared<At> = At extends Box<infer Data> ? IfMarked<Data, Box<Unnarrowed<Data>>> : never;

/** Boxed data as a path is checked against it. One into a member that `has` ruled out is no typo: it finds nothing. */
export type WithDeclared<At> = At extends Box<infer Data> ? IfMarked<Data, Box<Data | Unnarrowed<Data>>> : never;

// As in `Boxed`, only the last branch counts for data that is still generic, such as `Omit<Row, "id">`. The compiler
// would search the other for minutes.
type IfMarked<Data, Then> = [Data, true] extends [unknown, infer Known]
  ? Known extends true
    ? [Before<Data>] extends [never]
      ? Box<Data>
      : Then
    : never
  : Unseen<Data>;

/**
 * The data parameter of a copying write, which is `Data`. For narrowed data it infers `Mark`. Asking `Data` itself
 * would leave the result unresolved for a type parameter.
 */
export type Original<Data, Mark> = [Mark] extends [unknown] ? Data : { "~before": Mark };

/** The result of a copying write, which may have undone what `has` found. */
export type Copied<Data, Mark> = [Mark] extends [never] ? Data : Unnarrowed<Data>;
