// Which comparisons can hold for a type, stated a second time.
import { isLeaf, isTop, type Member } from "../../law/type.js";

export type Scalar = string | number | boolean | null;

function isOfKind(member: Member, value: Scalar): boolean {
  if (member.kind === "open") return isTop(member) || (member.name === "{}" && value !== null);
  if (member.kind === "literal") return typeof member.value === typeof value;
  if (typeof value === "string") return isLeaf(member, "string", "Id");
  if (typeof value === "number") return isLeaf(member, "number", "bigint");
  return isLeaf(member, value === null ? "null" : "boolean");
}

export function mayEqual(members: Member[], value: Scalar): boolean {
  return members.some((member) => (member.kind === "literal" ? member.value === value : isOfKind(member, value)));
}

/** Whether the compiler has to take a comparison of one of `members` with `value`. */
export function mayCompare(members: Member[], operator: string, value: Scalar): boolean {
  // On unknown data no filter is refused.
  if (members.some(isTop)) return true;
  const hasOrder = typeof value === "string" || typeof value === "number";
  const isOrdered = hasOrder && members.some((member) => isOfKind(member, value));
  if (operator === "<") return isOrdered;
  if (operator === "<=") return isOrdered || mayEqual(members, value);
  return mayEqual(members, value);
}

export function hasLength(member: Member): boolean {
  if (member.kind === "literal") return typeof member.value === "string";
  return !isLeaf(member, "number", "bigint", "boolean", "null", "undefined");
}

/** Whether a primitive may fit an object type, as a string fits `{ length: number }`. The model does not follow that. */
export function mayHidePrimitive(member: Member): boolean {
  if (member.kind !== "object") return false;
  const isBuiltIn = (key: PropertyKey) => key in Object("") || /^\d+$/.test(String(key));
  const fits = member.fields.every(({ key, optional }) => optional || isBuiltIn(key));
  return fits && (!!member.signature || member.fields.some(({ key }) => isBuiltIn(key)));
}
