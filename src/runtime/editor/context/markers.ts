import type { Ast } from "../compiler/ast.js";
import type { Node } from "../compiler/compiler.js";
import { isTypath } from "../compiler/files.js";
import { nameOf, textOf } from "../compiler/nodes.js";

export type Grammar = "path" | "query";

/** A type of typath that checks paths against its first argument. */
export interface Marker {
  grammar: Grammar;
  /** Where the paths are: a path itself, the elements of a list, or the keys of an object. */
  holds: "one" | "list" | "keys";
  /** Whether a value of this type is made of paths. */
  isValue: boolean;
  /** Whether its second argument is. */
  isArgument: boolean;
  /** Whether it takes only some of the paths that exist. */
  isSelective: boolean;
}

const parameter: Marker = { grammar: "path", holds: "one", isValue: true, isArgument: true, isSelective: false };
const result: Marker = { ...parameter, isValue: false };
const listing: Marker = { ...parameter, isArgument: false };

// Any other type of typath is followed like a user's, until it leads to one of these.
const MARKERS = new Map<string, Marker>(
  Object.entries({
    Path: parameter,
    WritePath: parameter,
    PathTo: { ...parameter, isSelective: true },
    NumberPath: { ...parameter, isSelective: true },
    PathList: { ...parameter, holds: "list" },
    PathValues: { ...parameter, holds: "keys" },
    Paths: listing,
    PathsTo: { ...listing, isSelective: true },
    Leaves: { ...listing, isSelective: true },
    Get: result,
    WriteValue: result,
    Updater: result,
    Picked: { ...result, holds: "list" },
    Omitted: { ...result, holds: "list" },
    Query: { ...parameter, grammar: "query" },
    WriteQuery: { ...parameter, grammar: "query" },
    QueryList: { ...parameter, grammar: "query", holds: "list" },
    Match: { ...result, grammar: "query" },
    OmittedAll: { ...result, grammar: "query", holds: "list" },
  } satisfies Record<string, Marker>),
);

/** The name of a declaration of typath. Its bundler adds a number where two files declare the same name. */
export function nameInTypath(ast: Ast, declaration: Node): string | undefined {
  const name = textOf(ast, nameOf(ast, declaration));
  return name && isTypath(declaration.getSourceFile().fileName) ? name.replace(/\$\d+$/, "") : undefined;
}

export function markerOf(ast: Ast, [declaration]: readonly Node[]): Marker | undefined {
  return declaration && ast.isTypeAliasDeclaration(declaration)
    ? MARKERS.get(nameInTypath(ast, declaration) ?? "")
    : undefined;
}
