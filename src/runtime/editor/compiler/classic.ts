import type ts from "typescript";
import { type Compiler, type Name, type Signature, type Type, toCompiler } from "./compiler.js";

/** What a signature keeps to itself. */
interface Instantiated extends ts.Signature {
  target?: ts.Signature;
  mapper?: { target?: ts.Type; targets?: ts.Type[] };
}

/** A program of TypeScript 5.5 to 6, whose checker runs in this process. */
export function classicCompiler(typescript: typeof ts, program: ts.Program): Compiler {
  const { TypeFlags, ObjectFlags, SymbolFlags, displayPartsToString } = typescript;
  const checker = program.getTypeChecker();
  const asType = (type: Type): ts.Type => type as ts.Type;
  const asSymbol = (symbol: Name): ts.Symbol => symbol as ts.Symbol;
  const asSignature = (signature: Signature): Instantiated => signature as Instantiated;
  const original = (symbol: ts.Symbol | undefined): ts.Symbol | undefined =>
    symbol && symbol.flags & SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol;

  return toCompiler(
    { ast: typescript, TypeFlags, ObjectFlags, SymbolFlags },
    {
      fileNames: () => program.getSourceFiles().map((file) => file.fileName),
      sourceFile: (name) => program.getSourceFile(name),
      isDefaultLibrary: (file) => program.isSourceFileDefaultLibrary(file),

      symbolAt: (node) => original(checker.getSymbolAtLocation(node)),
      variableOf: (shorthand) => original(checker.getShorthandAssignmentValueSymbol(shorthand)),
      declarationsOf: (symbol) => checker.getRootSymbols(asSymbol(symbol)).flatMap((root) => root.declarations ?? []),
      docsOf: (symbol) => ({
        text: displayPartsToString(asSymbol(symbol).getDocumentationComment(checker)),
        tags: asSymbol(symbol)
          .getJsDocTags(checker)
          .map(({ name, text }) => ({ name, text: displayPartsToString(text) })),
      }),
      typeOfSymbol: (symbol) => checker.getTypeOfSymbol(asSymbol(symbol)),

      typeAt: (node) => checker.getTypeAtLocation(node),
      typeFromNode: (node) => checker.getTypeFromTypeNode(node as ts.TypeNode),
      contextualTypeAt: (node) => checker.getContextualType(node as ts.Expression),
      symbolOfType: (type) => asType(type).getSymbol(),
      aliasOf(type) {
        const { aliasSymbol, aliasTypeArguments = [] } = asType(type);
        return aliasSymbol && { symbol: aliasSymbol, given: aliasTypeArguments };
      },
      instanceOf(type) {
        const reference = type as ts.TypeReference;
        if (!(type.flags & TypeFlags.Object && reference.objectFlags & ObjectFlags.Reference)) return undefined;
        return { parameters: reference.target.typeParameters ?? [], given: checker.getTypeArguments(reference) };
      },
      partsOf: (type) => (type as ts.UnionOrIntersectionType).types,
      operandsOf: (type) => [(type as ts.IndexedAccessType).objectType, (type as ts.IndexedAccessType).indexType],
      unwrapped: (type) => (type as ts.SubstitutionType).baseType,
      awaited: (type) => checker.getAwaitedType(asType(type)),
      isAssignable: (source, target) => checker.isTypeAssignableTo(asType(source), asType(target)),
      constraintOf: (type) => checker.getBaseConstraintOfType(asType(type)),
      propertiesOf: (type) => checker.getPropertiesOfType(asType(type)),
      indexSignaturesOf: (type) =>
        checker
          .getIndexInfosOfType(asType(type))
          .map((info) => ({ key: info.keyType, value: info.type, declaration: info.declaration })),
      callSignaturesOf: (type) => asType(type).getCallSignatures(),
      isList: (type) => checker.isArrayLikeType(asType(type)),
      acceptsKey: (type, key) => checker.isTypeAssignableTo(checker.getStringLiteralType(key), asType(type)),
      print: (type) => checker.typeToString(asType(type)),

      resolvedSignatureAt: (call) => checker.getResolvedSignature(call as ts.CallLikeExpression),
      declaredSignatureOf: (declaration) => checker.getSignatureFromDeclaration(declaration as ts.SignatureDeclaration),
      declarationOf: (signature) => asSignature(signature).declaration,
      genericOf: (signature) => asSignature(signature).target,
      typeParametersOf: (signature) => asSignature(signature).typeParameters ?? [],
      // `getTypeArgumentsForResolvedSignature` reads the same, but only from 5.9 on.
      typeArgumentsOf(signature) {
        const { mapper } = asSignature(signature);
        return mapper?.targets ?? (mapper?.target ? [mapper.target] : []);
      },
      returnTypeOf: (signature) => asSignature(signature).getReturnType(),
      parameterTypesOf: (signature) => asSignature(signature).parameters.map((one) => checker.getTypeOfSymbol(one)),
    },
  );
}
