import type ts from "typescript";

/** The tests of a node's kind that TypeScript 7 has under another name. */
const RENAMED = {
  isParameter: "isParameterDeclaration",
  isPropertySignature: "isPropertySignatureDeclaration",
  isStringLiteralLike: "isStringLiteralLikeNode",
  isTypeAssertionExpression: "isTypeAssertion",
} as const;

/** The tests of a node's kind, and the kinds. */
export type Ast = Pick<typeof ts, Extract<keyof typeof ts, `is${string}`> | "SyntaxKind"> &
  Partial<Pick<typeof ts, "getJSDocType">>;

/** TypeScript 7's module `typescript/ast`, under the names of the earlier compilers. */
export function toAst(native: Record<string, unknown>): Ast {
  const renamed = Object.entries(RENAMED).map(([name, theirs]) => [name, native[theirs]]);
  // TypeScript 7 puts the types of doc comments into the tree, so nobody needs to look for them.
  return { ...native, ...Object.fromEntries(renamed), getJSDocType: undefined };
}
