import type { Compiler, Name, Type } from "../compiler/compiler.js";
import { hasModifier, nameOf } from "../compiler/nodes.js";
import { keep, remembered, type Task } from "../task.js";

/** How a step treats one member of a union. Twin of the type `Shape`, for a checker's types. */
export type Shape =
  | { kind: "leaf" | "open" }
  | { kind: "map"; key: Type; value: Type }
  | { kind: "array" | "record"; properties: ReadonlyMap<string, Name> };

const OPAQUE = ["Date", "RegExp", "Set", "ReadonlySet", "Promise", "WeakSet", "WeakMap"];

function* isFromLibrary(compiler: Compiler, symbol: Name): Task<boolean> {
  const [declaration] = yield* compiler.declarationsOf(symbol);
  return !!declaration && (yield* compiler.isDefaultLibrary(declaration.getSourceFile()));
}

/** Whether `keyof` has a property, as a string or a number. */
function* isPublic(compiler: Compiler, property: Name): Task<boolean> {
  const { ast } = compiler;
  if (/^(?:__|\ufffd|\xfe)@/.test(property.name)) return false;
  return !(yield* compiler.declarationsOf(property)).some((declaration) => {
    const name = nameOf(ast, declaration);
    const isHidden = hasModifier(declaration, ast.SyntaxKind.PrivateKeyword, ast.SyntaxKind.ProtectedKeyword);
    return isHidden || (name && ast.isPrivateIdentifier(name));
  });
}

/** The key and the value of a keyed container, read off its `forEach` as the type `Keyed` does. */
function* asMap(compiler: Compiler, properties: readonly Name[]): Task<Shape | undefined> {
  const find = (sought: string): Name | undefined => properties.find(({ name }) => name === sought);
  const forEach = find("forEach");
  if (!forEach || !find("get") || !find("has") || !(find("size") || find("append"))) return undefined;
  const parametersOf = function* (type: Type | undefined): Task<readonly Type[]> {
    const [signature] = type ? yield* compiler.callSignaturesOf(type) : [];
    return signature ? yield* compiler.parameterTypesOf(signature) : [];
  };
  const [visit] = yield* parametersOf(yield* compiler.typeOfSymbol(forEach));
  const [value, key] = yield* parametersOf(visit);
  return key && value && { kind: "map", key, value };
}

function* findShape(compiler: Compiler, type: Type): Task<Shape> {
  const { TypeFlags } = compiler;
  const open = TypeFlags.Any | TypeFlags.Unknown | TypeFlags.NonPrimitive | TypeFlags.InstantiableNonPrimitive;
  if (type.flags & open) return { kind: "open" };
  const parts = type.flags & TypeFlags.Intersection ? yield* compiler.partsOf(type) : [type];
  if (parts.some((part) => !(part.flags & (TypeFlags.Object | TypeFlags.NonPrimitive)))) return { kind: "leaf" };
  if ((yield* compiler.callSignaturesOf(type)).length > 0) return { kind: "leaf" };
  const symbol = yield* compiler.symbolOfType(type);
  if (symbol && OPAQUE.includes(symbol.name) && (yield* isFromLibrary(compiler, symbol))) return { kind: "leaf" };

  const all = yield* compiler.propertiesOf(type);
  const kind = (yield* compiler.isList(type)) ? "array" : "record";
  const map = kind === "record" && (yield* asMap(compiler, all));
  if (map) return map;
  const keys = yield* keep(all, function* (property) {
    const isMethod = kind === "array" && property.flags & compiler.SymbolFlags.Method;
    return !isMethod && (yield* isPublic(compiler, property));
  });
  return { kind, properties: new Map(keys.map((property) => [property.name, property])) };
}

export const shapeOf: (compiler: Compiler, type: Type) => Task<Shape> = remembered(findShape);
