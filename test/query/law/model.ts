// What the design promises of a selector's type, stated a second time.
import { query } from "../../../src/query.js";
import { placesIn } from "../../law/model.js";
import { isLeaf, type Member, membersOf, type Type, UNKNOWN, union } from "../../law/type.js";

/** A slice and a filter are kept as their text. A filter of `narrows` may drop members of a union. */
export type Selector =
  { key: string | number } | { slice: string } | { filter: string; narrows: boolean; isWrong?: boolean } | "*";

const isList = (member: Member) => member.kind === "array" || member.kind === "tuple";

/** The types that a wildcard finds in a member; undefined for a leaf. */
function childrenOf(member: Member): Type[] | undefined {
  switch (member.kind) {
    case "open":
      return [UNKNOWN];
    case "array":
      return [member.element];
    case "tuple":
      return [...member.head, ...member.optional, ...(member.rest ? [member.rest] : []), ...member.tail];
    case "map":
      return [member.value];
    case "object": {
      // Every generated class has a private field.
      if (member.form === "class") return [UNKNOWN];
      const fields = member.fields.filter(({ key }) => typeof key !== "symbol");
      return [...fields, ...(member.signature ? [member.signature] : [])].map(({ type }) => type);
    }
    default:
      return undefined;
  }
}

/** The members at and below `type`. Those beside an `unknown` are kept, though it would swallow them in a union. */
export function descendantsOf(type: Type): Member[] {
  const found = new Set(membersOf(type));
  for (const member of found) for (const child of membersOf(union(...(childrenOf(member) ?? [])))) found.add(child);
  return [...found];
}

/** What a selector finds in one member; undefined where it does not apply. */
function selectIn(member: Member, selector: Selector, rooted: boolean): Type[] | undefined {
  if (selector === "*") return childrenOf(member);
  if ("filter" in selector) return selector.isWrong ? undefined : childrenOf(member);
  if ("slice" in selector) {
    if (member.kind !== "tuple" || member.rest || member.optional.length > 0) {
      return isList(member) || member.kind === "open" ? childrenOf(member) : undefined;
    }
    // The engine's slices are held to the RFC by its public suite.
    return query(member.head, `$[${selector.slice}]` as string) as Type[];
  }
  const indexed = typeof selector.key === "number";
  if (rooted && (isList(member) ? !indexed : member.kind === "object" && indexed)) return undefined;
  const places = placesIn(member, { value: selector.key });
  return places.length > 0 ? places.map((place) => place.type) : undefined;
}

/** The type that a segment's selectors find in `parents`; undefined when one applies to none, which is a typo. */
export function select(parents: Member[], selectors: Selector[], rooted: boolean): Type | undefined {
  const found = selectors.map((selector) => parents.map((member) => selectIn(member, selector, rooted)));
  return found.every((each) => each.some(Boolean)) ? union(...found.flat(2).filter((type) => !!type)) : undefined;
}

/** Whether the key may meet a member of a built-in, which the model does not know. */
export function isBuiltIn(parents: Member[], key: PropertyKey): boolean {
  const builtIn = parents.some((member) => isLeaf(member, "Date", "RegExp", "Set<number>", "Promise<number>"));
  return builtIn && (key === "size" || key === "toString");
}
