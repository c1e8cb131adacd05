import type ts from "typescript";
import { type Task, wait } from "../task.js";
import type { Ast } from "./ast.js";

// The resolver uses only those members of a node, a type and a symbol that both compilers have.
export type Node = ts.Node;
export type SourceFile = ts.SourceFile;
export type Type = Pick<ts.Type, "flags">;
export type Name = Pick<ts.Symbol, "name" | "flags">;
export type Signature = object;

export interface Docs {
  text: string;
  tags: { name: string; text: string }[];
}

/** The type parameters of a class or an interface, and the arguments that it was given. */
export interface Instance {
  parameters: readonly Type[];
  given: readonly Type[];
}

export interface IndexSignature {
  key: Type;
  value: Type;
  declaration: Node | undefined;
}

/** All that the resolver asks of one program. */
export interface Questions {
  fileNames(): readonly string[];
  sourceFile(name: string): SourceFile | undefined;
  isDefaultLibrary(file: SourceFile): boolean;

  /** What a name refers to, through imports. */
  symbolAt(node: Node): Name | undefined;
  /** The variable that a shorthand property reads. */
  variableOf(shorthand: Node): Name | undefined;
  /** The declarations of a symbol's roots, so of a mapped type's source and of each part of an intersection. */
  declarationsOf(symbol: Name): readonly Node[];
  docsOf(symbol: Name): Docs;
  typeOfSymbol(symbol: Name): Type;

  /** The type of an expression or a declaration. */
  typeAt(node: Node): Type;
  typeFromNode(node: Node): Type;
  contextualTypeAt(node: Node): Type | undefined;
  symbolOfType(type: Type): Name | undefined;
  aliasOf(type: Type): { symbol: Name; given: readonly Type[] } | undefined;
  /** For an array, a tuple, or an instance of a class or an interface. */
  instanceOf(type: Type): Instance | undefined;
  /** The members of a union or an intersection. */
  partsOf(type: Type): readonly Type[];
  /** The two sides of `Object[Index]`. */
  operandsOf(type: Type): readonly [object: Type, index: Type];
  /** The type that a conditional type's branch, or `NoInfer`, has wrapped. */
  unwrapped(type: Type): Type;
  awaited(type: Type): Type | undefined;
  isAssignable(source: Type, target: Type): boolean;
  constraintOf(type: Type): Type | undefined;
  propertiesOf(type: Type): readonly Name[];
  indexSignaturesOf(type: Type): readonly IndexSignature[];
  callSignaturesOf(type: Type): readonly Signature[];
  isList(type: Type): boolean;
  acceptsKey(type: Type, key: string): boolean;
  print(type: Type): string;

  resolvedSignatureAt(call: Node): Signature | undefined;
  declaredSignatureOf(declaration: Node): Signature | undefined;
  declarationOf(signature: Signature): Node | undefined;
  /** A call's signature before its own type parameters were inferred. Those of its receiver are filled in. */
  genericOf(signature: Signature): Signature | undefined;
  typeParametersOf(signature: Signature): readonly Type[];
  typeArgumentsOf(signature: Signature): readonly Type[];
  returnTypeOf(signature: Signature): Type;
  parameterTypesOf(signature: Signature): readonly Type[];
}

/** `Questions`, answered at once or later. */
export type Answers = {
  [Question in keyof Questions]: (
    ...about: Parameters<Questions[Question]>
  ) => ReturnType<Questions[Question]> | Promise<ReturnType<Questions[Question]>>;
};

type Tasks = {
  [Question in keyof Questions]: (...about: Parameters<Questions[Question]>) => Task<ReturnType<Questions[Question]>>;
};

/** What needs no question. The enums' numbers differ between the compilers. */
export interface Vocabulary {
  ast: Ast;
  TypeFlags: typeof ts.TypeFlags;
  ObjectFlags: typeof ts.ObjectFlags;
  SymbolFlags: typeof ts.SymbolFlags;
}

/** One state of one program. */
export type Compiler = Vocabulary & Tasks;

/** Makes each question a task, and asks it only once. */
export function toCompiler(vocabulary: Vocabulary, answers: Answers): Compiler {
  const tasks = Object.entries(answers).map(([question, answer]) => {
    const known = new Map<unknown, unknown>();
    const task = (...about: unknown[]): Task<unknown> => {
      const ask = (): unknown => (answer as (...about: unknown[]) => unknown)(...about);
      if (about.length > 1) return wait(ask());
      if (!known.has(about[0])) known.set(about[0], ask());
      return wait(known.get(about[0]));
    };
    return [question, task];
  });
  return { ...vocabulary, ...(Object.fromEntries(tasks) as Tasks) };
}

/** The value of a string or number literal type. */
export function literalOf({ TypeFlags }: Vocabulary, type: Type): string | number | undefined {
  const isLiteral = type.flags & (TypeFlags.StringLiteral | TypeFlags.NumberLiteral);
  return isLiteral ? (type as ts.StringLiteralType | ts.NumberLiteralType).value : undefined;
}

/** The members of a union, or else the type alone. */
export function* alternativesOf(compiler: Compiler, type: Type): Task<readonly Type[]> {
  return type.flags & compiler.TypeFlags.Union ? yield* compiler.partsOf(type) : [type];
}

/** The declarations of what a name refers to. */
export function* declarationsAt(compiler: Compiler, name: Node): Task<readonly Node[]> {
  const symbol = yield* compiler.symbolAt(name);
  return symbol ? yield* compiler.declarationsOf(symbol) : [];
}
