import type { Key } from "../../query/plan.js";
import { alternativesOf, type Compiler, type Docs, type Type } from "../compiler/compiler.js";
import { isIdentifierText } from "../compiler/nodes.js";
import type { Child } from "../keys/step.js";
import { valuesOf } from "../keys/values.js";
import { each, gather, keep, type Task } from "../task.js";

/** What a hover or a completion says about a key. */
export interface Description extends Docs {
  kind: "property" | "index";
  /** As in a declaration: `port?`, `"ex.org"`, `[0]`. */
  name: string;
  type: string;
  isDeprecated: boolean;
}

const once = <Item>(items: readonly Item[]): Item[] => [
  ...new Map(items.map((item) => [JSON.stringify(item), item])).values(),
];

function* docsOf(compiler: Compiler, { property }: Child): Task<Docs> {
  return property ? yield* compiler.docsOf(property) : { text: "", tags: [] };
}

/** Whether a key is deprecated in each member that has it. */
export function* isDeprecated(compiler: Compiler, children: readonly Child[]): Task<boolean> {
  const deprecated = yield* keep(children, function* (child) {
    return (yield* docsOf(compiler, child)).tags.some(({ name }) => name === "deprecated");
  });
  return children.length > 0 && deprecated.length === children.length;
}

/** The types of some children, without those that another takes in: `number` beside `number | null`. */
function* printed(compiler: Compiler, children: readonly Child[]): Task<string[]> {
  const values = yield* gather(children, function* (child) {
    const isParameter = child.scope && child.type.flags & compiler.TypeFlags.TypeParameter;
    return isParameter ? yield* valuesOf(compiler, child) : [child];
  });
  const types = [...new Set(values.map(({ type }) => type))];
  const unions = yield* each(types, (type) => alternativesOf(compiler, type));
  const isTakenIn = (type: Type): boolean => unions.some((parts) => parts.length > 1 && parts.includes(type));
  return yield* each(
    types.filter((type) => !isTakenIn(type)),
    compiler.print,
  );
}

export function* describe(compiler: Compiler, key: Key, children: readonly Child[]): Task<Description> {
  const docs = yield* each(children, (child) => docsOf(compiler, child));
  const types = once(yield* printed(compiler, children));
  const isProperty = typeof key === "string" && children.some(({ property }) => property);
  const isOptional = children.some(({ property }) => property && property.flags & compiler.SymbolFlags.Optional);
  const name = isIdentifierText(`${key}`) ? `${key}` : JSON.stringify(key);
  return {
    kind: isProperty ? "property" : "index",
    name: isProperty ? name + (isOptional ? "?" : "") : `[${JSON.stringify(key)}]`,
    type: types.map((type) => (types.length > 1 && /^[(<].*=>/.test(type) ? `(${type})` : type)).join(" | "),
    text: once(docs.map(({ text }) => text).filter(Boolean)).join("\n\n"),
    tags: once(docs.flatMap(({ tags }) => tags)),
    isDeprecated: yield* isDeprecated(compiler, children),
  };
}

/** The first line of a hover: `(property) port: number`. */
export function headline({ kind, name, type }: Description): string {
  return `(${kind}) ${name}: ${type}`;
}
