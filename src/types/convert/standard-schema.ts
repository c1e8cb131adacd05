/** One complaint of a schema. A path's segment is a key, or an object that holds one. */
export interface StandardIssue {
  readonly message: string;
  readonly path?: readonly (PropertyKey | { readonly key: PropertyKey })[] | undefined;
}

/** What a schema answers: it has failed when `issues` is there. */
export type StandardResult<Output> =
  { readonly value: Output; readonly issues?: undefined } | { readonly issues: readonly StandardIssue[] };

/**
 * A schema of any library that follows Standard Schema (zod, valibot, arktype), giving values of type `Output`.
 *
 * @example
 * ```ts
 * import type { StandardSchema } from "typath/tree";
 * import { z } from "zod";
 *
 * const port: StandardSchema<number> = z.number();
 * ```
 */
export interface StandardSchema<Output = unknown> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: string;
    readonly validate: (value: unknown) => StandardResult<Output> | Promise<StandardResult<Output>>;
    readonly types?: { readonly input: unknown; readonly output: Output } | undefined;
  };
}
