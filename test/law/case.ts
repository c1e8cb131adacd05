import { type Claim, compiles } from "./compile.js";
import { printType, printValue } from "./print.js";
import type { Random } from "./random.js";
import type { Type } from "./type.js";

/** An entry of the library, called without its types. */
export type Library = Record<string, (...parameters: any[]) => any>;

/** What a case is made from. Its code may refer to `data`, which is declared with the type `Data`. */
export interface Setting {
  random: Random;
  type: Type;
  /** A fresh value of `type`, which the case may change. */
  data: unknown;
  library: Library;
  strictest: boolean;
  /** A name that no other case in the module uses. */
  name: string;
}

export interface Case {
  /** What the case tries; a run counts these, so that a generator that has gone blind shows. */
  label: string;
  claims: Claim[];
}

/** One kind of case: the entry that it tries (`index` for src/index.ts), and how many to make for each type. */
export interface Family {
  entry: string;
  /** The types that its code imports from the entry. */
  types?: string[];
  /** Code that its cases share, which stands once in each module. */
  declarations?: string;
  count: number;
  make(setting: Setting): Case;
}

/** What a call returned, or the code of the `PathError` that it threw. */
export function attempt(call: () => unknown): { value?: unknown; error?: string } {
  try {
    return { value: call() };
  } catch (error) {
    return { error: (error as Error).name === "PathError" ? (error as { code: string }).code : String(error) };
  }
}

/** The law: the value that came back belongs to the type of the variable `name`, and that type is not `any`. */
export function belongs(name: string, value: unknown): Claim[] {
  return [
    compiles(`{ const value: typeof ${name} = ${printValue(value)}; }`, "a value is outside the inferred type"),
    compiles(`{ const isAny: 0 extends 1 & typeof ${name} ? true : false = false; }`, "the inferred type is any"),
  ];
}

export function noWider(name: string, model: Type): Claim {
  return compiles(`{ const model: ${printType(model)} = ${name}; }`, "the inferred type is wider than the model's");
}

export function noNarrower(name: string, model: Type): Claim {
  const code = `{ const inferred: typeof ${name} = some<${printType(model)}>(); }`;
  return compiles(code, "the inferred type is narrower than the model's");
}
