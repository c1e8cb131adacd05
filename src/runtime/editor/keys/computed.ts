// No compiler offers to fill a call's type arguments into a part of its signature. So where the data of a path is
// computed from them, as in `Path<z.infer<Schema>, P>`, the common forms of that computation are followed here.
import type ts from "typescript";
import type { Key } from "../../query/plan.js";
import type { Compiler, Node, Type } from "../compiler/compiler.js";
import { nameOf, nodesIn, textOf } from "../compiler/nodes.js";
import { markerOf } from "../context/markers.js";
import {
  asDeclared,
  bind,
  boundOf,
  MAX_DEPTH,
  type Meaning,
  type Reference,
  referenceAt,
  referenceOf,
  scopeInside,
  typeOf,
} from "../context/meaning.js";
import { gather, type Task } from "../task.js";
import { tokensOf } from "../text/tokens.js";
import { match } from "./match.js";
import { childrenOf, step } from "./step.js";
import { isKeyless, literalsOf, type Value, valuesOf } from "./values.js";

/** The members of a type, once its type parameters are filled in. What cannot be computed goes by its constraint. */
export function* computed(compiler: Compiler, meaning: Meaning, depth = 0): Task<Value[]> {
  const { scope } = meaning;
  const type = yield* typeOf(compiler, meaning);
  const found = scope && depth <= MAX_DEPTH ? yield* reduce(compiler, meaning, type, depth + 1) : undefined;
  return found ?? (yield* valuesOf(compiler, { type, scope }));
}

function* reduce(compiler: Compiler, meaning: Meaning, type: Type, depth: number): Task<Value[] | undefined> {
  const { ast, TypeFlags } = compiler;
  const { scope } = meaning;
  const within = (inner: Meaning): Task<Value[]> => computed(compiler, inner, depth);
  if (type.flags & TypeFlags.Union)
    return yield* gather(yield* compiler.partsOf(type), (type) => within({ type, scope }));
  const parts = type.flags & TypeFlags.Intersection ? yield* compiler.partsOf(type) : [];
  if (parts.some((part) => part.flags & TypeFlags.Instantiable))
    return yield* gather(parts, (type) => within({ type, scope }));
  if (type.flags & TypeFlags.Substitution) return yield* within({ type: yield* compiler.unwrapped(type), scope });
  if (type.flags & TypeFlags.TypeParameter) {
    const bound = yield* boundOf(compiler, type, scope);
    return bound && (yield* within(bound));
  }
  if (!(type.flags & TypeFlags.InstantiableNonPrimitive) && !(yield* isKeyless(compiler, type))) return undefined;

  const node = meaning.type ? undefined : meaning.node;
  const reference = yield* node ? referenceAt(compiler, node, scope) : referenceOf(compiler, type, scope);
  if (reference?.declarations.some(ast.isTypeAliasDeclaration)) return yield* reduceAlias(compiler, reference, depth);
  if (node && ast.isParenthesizedTypeNode(node)) return yield* within({ node: node.type, scope });
  if (node && ast.isConditionalTypeNode(node)) return yield* branches(compiler, node, meaning, depth);
  if (node && ast.isMappedTypeNode(node)) {
    const source = sourceOf(compiler, node);
    return source && (yield* within({ node: source, scope }));
  }
  if (!(type.flags & TypeFlags.IndexedAccess)) return undefined;
  const [object, index] = yield* compiler.operandsOf(type);
  const keys = yield* literalsOf(compiler, { type: index, scope });
  return yield* gather(yield* within({ type: object, scope }), function* (owner) {
    const properties = (yield* compiler.propertiesOf(owner.type)).filter(({ name }) => keys.includes(name));
    if (properties.length === 0) return yield* below(compiler, [owner], keys, depth);
    return yield* gather(properties, function* (property) {
      return yield* within({ type: yield* compiler.typeOfSymbol(property), scope: owner.scope });
    });
  });
}

/** What some keys find in `owners`; with no key, all that is in them. */
function* below(compiler: Compiler, owners: readonly Value[], keys: readonly Key[], depth: number): Task<Value[]> {
  const children = yield* gather(owners, (owner) =>
    keys.length > 0 ? gather(keys, (key) => step(compiler, owner, key)) : childrenOf(compiler, owner),
  );
  return yield* gather(children, (child) => computed(compiler, child, depth));
}

function* reduceAlias(compiler: Compiler, { declarations, given }: Reference, depth: number): Task<Value[]> {
  const { ast } = compiler;
  const alias = declarations.find(ast.isTypeAliasDeclaration) as ts.TypeAliasDeclaration;
  const [source, path] = given;
  const isBuiltIn = source && (yield* compiler.isDefaultLibrary(alias.getSourceFile()));
  if (isBuiltIn && alias.name.text === "Awaited") {
    return yield* gather(yield* computed(compiler, source, depth), function* ({ type, scope }) {
      return yield* computed(compiler, { type: (yield* compiler.awaited(type)) ?? type, scope }, depth);
    });
  }
  if (isBuiltIn && ["Pick", "Omit"].includes(alias.name.text)) return yield* computed(compiler, source, depth);
  if (!source || !path || markerOf(ast, declarations)?.grammar !== "path") {
    return yield* computed(compiler, { node: alias.type, scope: scopeInside(compiler, alias, given) }, depth);
  }
  const texts = yield* literalsOf(compiler, { type: yield* typeOf(compiler, path), scope: path.scope });
  return yield* gather(texts, function* (text) {
    let values = yield* computed(compiler, source, depth);
    for (const { key } of tokensOf(`${text}`, "path")) values = yield* below(compiler, values, [key], depth);
    return values;
  });
}

/** The branch of a conditional type that each member of the checked type takes. */
function* branches(compiler: Compiler, node: ts.ConditionalTypeNode, { scope }: Meaning, depth: number): Task<Value[]> {
  const checked = yield* asDeclared(compiler, yield* compiler.typeFromNode(node.checkType));
  return yield* gather(yield* computed(compiler, { node: node.checkType, scope }, depth), function* (member) {
    const distributed = bind([checked], [member], scope);
    const inside = yield* match(compiler, node.extendsType, member, distributed);
    return yield* computed(
      compiler,
      { node: inside ? node.trueType : node.falseType, scope: inside ?? distributed },
      depth,
    );
  });
}

/** The type whose keys and values a mapped type keeps, as `Partial` and a recursive `DeepReadonly` do. */
function sourceOf({ ast }: Compiler, mapped: ts.MappedTypeNode): Node | undefined {
  const { constraint, name } = mapped.typeParameter;
  if (mapped.nameType || !mapped.type || !constraint || !ast.isTypeOperatorNode(constraint)) return undefined;
  let alias: Node = mapped;
  while (alias.parent && !ast.isTypeAliasDeclaration(alias)) alias = alias.parent;
  const value = `${constraint.type.getText()}[${name.text}]`;
  const recursion = `${textOf(ast, nameOf(ast, alias))}<${value}>`;
  const isKept =
    mapped.type.getText() === value || nodesIn(mapped.type, (one) => one.getText() === recursion).length > 0;
  return isKept ? constraint.type : undefined;
}
