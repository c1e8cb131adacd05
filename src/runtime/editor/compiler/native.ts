import type { Node as NativeNode } from "typescript-7/ast";
import type * as api from "typescript-7/async";
import { toAst } from "./ast.js";
import {
  type Compiler,
  type Name,
  type Node,
  type Signature,
  type SourceFile,
  type Type,
  toCompiler,
  type Vocabulary,
} from "./compiler.js";

/** The modules `typescript/async` and `typescript/ast` of the workspace's TypeScript 7. */
export interface NativeModules {
  api: typeof api;
  ast: Record<string, unknown>;
}

const asNode = (node: Node): NativeNode => node as unknown as NativeNode;
const asType = (type: Type): api.Type => type as unknown as api.Type;
const asSymbol = (symbol: Name): api.Symbol => symbol as unknown as api.Symbol;
const asSignature = (signature: Signature): api.Signature => signature as api.Signature;

/** Both compilers have these objects, under types that do not know of each other. */
const shared = <Theirs>(value: unknown): Theirs => value as Theirs;

/** A project of TypeScript 7, whose checker runs in the language server's process. */
export function nativeCompiler(modules: NativeModules, project: api.Project): Compiler {
  const { checker, program } = project;
  const { TypeFlags, ObjectFlags, SymbolFlags, SignatureKind } = modules.api;
  const original = async (symbol: api.Symbol | undefined): Promise<Name | undefined> =>
    shared(symbol && symbol.flags & SymbolFlags.Alias ? await checker.getAliasedSymbol(symbol) : symbol);
  // The client keeps a file once it has arrived. Until then each handle would fetch all of it again.
  const arrivals = new Map<string, Promise<unknown>>();
  async function nodeOf(handle: api.NodeHandle | undefined): Promise<Node | undefined> {
    if (!handle) return undefined;
    if (!arrivals.has(handle.path)) arrivals.set(handle.path, handle.resolve(project));
    await arrivals.get(handle.path);
    return shared(await handle.resolve(project));
  }

  return toCompiler(shared<Vocabulary>({ ast: toAst(modules.ast), TypeFlags, ObjectFlags, SymbolFlags }), {
    fileNames: () => program.getSourceFileNames(),
    sourceFile: (name) => shared<Promise<SourceFile | undefined>>(program.getSourceFile(name)),
    isDefaultLibrary: (file) => program.isSourceFileDefaultLibrary(shared(file)),

    symbolAt: async (node) => original(await checker.getSymbolAtLocation(asNode(node))),
    variableOf: async (shorthand) => original(await checker.getShorthandAssignmentValueSymbol(shared(shorthand))),
    async declarationsOf(symbol) {
      // Only a symbol that the checker made can have other roots than itself.
      const isMade = asSymbol(symbol).flags & SymbolFlags.Transient;
      const roots = isMade ? await checker.getRootSymbols(asSymbol(symbol)) : [asSymbol(symbol)];
      const nodes = await Promise.all(roots.flatMap((root) => root.declarations.map(nodeOf)));
      return nodes.filter((node) => node !== undefined);
    },
    async docsOf(symbol) {
      const [text, tags] = await Promise.all([
        checker.getDocumentationCommentOfSymbol(asSymbol(symbol)),
        checker.getJsDocTagsOfSymbol(asSymbol(symbol)),
      ]);
      return { text, tags: tags.map(({ name, text = "" }) => ({ name, text })) };
    },
    typeOfSymbol: (symbol) => shared(checker.getTypeOfSymbol(asSymbol(symbol))),

    typeAt: async (node) => shared<Type>(await checker.getTypeAtLocation(asNode(node))),
    typeFromNode: (node) => shared(checker.getTypeFromTypeNode(shared(node))),
    contextualTypeAt: (node) => shared(checker.getContextualType(shared(node))),
    symbolOfType: (type) => shared(asType(type).getSymbol()),
    async aliasOf(type) {
      const [symbol, given] = await Promise.all([asType(type).getAliasSymbol(), asType(type).getAliasTypeArguments()]);
      return symbol && { symbol: shared<Name>(symbol), given: shared<Type[]>(given) };
    },
    async instanceOf(type) {
      const reference = asType(type);
      if (!reference.isTypeReference()) return undefined;
      const [target, given] = await Promise.all([reference.getTarget(), checker.getTypeArguments(reference)]);
      return { parameters: shared<Type[]>(await target.getTypeParameters()), given: shared<Type[]>(given) };
    },
    partsOf: (type) => shared((asType(type) as api.UnionOrIntersectionType).getTypes()),
    operandsOf(type) {
      const access = asType(type) as api.IndexedAccessType;
      return shared(Promise.all([access.getObjectType(), access.getIndexType()]));
    },
    unwrapped: (type) => shared((asType(type) as api.SubstitutionType).getBaseType()),
    awaited: (type) => shared(checker.getAwaitedType(asType(type))),
    isAssignable: (source, target) => checker.isTypeAssignableTo(asType(source), asType(target)),
    constraintOf: (type) => shared(checker.getBaseConstraintOfType(asType(type))),
    propertiesOf: (type) => shared(checker.getPropertiesOfType(asType(type))),
    indexSignaturesOf: async (type) =>
      Promise.all(
        (await checker.getIndexInfosOfType(asType(type))).map(async (info) => ({
          key: shared<Type>(info.keyType),
          value: shared<Type>(info.valueType),
          declaration: await nodeOf(info.declaration),
        })),
      ),
    callSignaturesOf: (type) => checker.getSignaturesOfType(asType(type), SignatureKind.Call),
    isList: (type) => checker.isArrayLikeType(asType(type)),
    acceptsKey: async (type, key) => checker.isTypeAssignableTo(await checker.getStringLiteralType(key), asType(type)),
    print: (type) => checker.typeToString(asType(type)),

    resolvedSignatureAt: (call) => checker.getResolvedSignature(shared(call)),
    declaredSignatureOf: (declaration) => checker.getSignatureFromDeclaration(shared(declaration)),
    declarationOf: (signature) => nodeOf(asSignature(signature).declaration),
    genericOf: (signature) => asSignature(signature).getTarget(),
    typeParametersOf: (signature) => shared(asSignature(signature).getTypeParameters()),
    typeArgumentsOf: (signature) => shared(asSignature(signature).getTypeArguments()),
    returnTypeOf: (signature) => shared(checker.getReturnTypeOfSignature(asSignature(signature))),
    async parameterTypesOf(signature) {
      const parameters = await asSignature(signature).getParameters();
      return parameters.length > 0 ? shared<Type[]>(await checker.getTypeOfSymbol(parameters)) : [];
    },
  });
}
