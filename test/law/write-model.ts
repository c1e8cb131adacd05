// What the design promises of a write.
import { indexOf, type Key, lookUp, type Place, placesIn, stepValue, typesAlong } from "./model.js";
import { isBuiltIn, isLeaf, isTop, type Member, membersOf, type Type } from "./type.js";

export interface Write {
  keys: Key[];
  removes: boolean;
  copies: boolean;
}

/** Why a write must not compile, or the places that it may go to and whether it has to compile. */
export type Ruling = { refusal: string } | { places: Place[]; required: boolean };

const isList = (member: Member) => member.kind === "array" || member.kind === "tuple";

/** The places that each key may name. It ends early at a key that no member has. */
function placesAlong(type: Type, keys: Key[]): { parent: Member[]; key: Key; places: Place[] }[] {
  return typesAlong(type, keys)
    .slice(0, keys.length)
    .map((parentType, depth) => {
      const [parent, key] = [membersOf(parentType), keys[depth] as Key];
      return { parent, key, places: parent.flatMap((member) => placesIn(member, key)) };
    });
}

/** Whether a variable may hold a key that its holder does not allow. */
function mayStray({ variable }: Key, holder: Member): boolean {
  if (holder.kind === "map") return !!variable && holder.key.kind === "union";
  return variable === "string" && holder.kind === "object" && holder.signature?.key !== "string";
}

export function ruleOn(type: Type, { keys, removes, copies }: Write, asText: boolean): Ruling {
  const steps = placesAlong(type, keys);
  if (steps.some((step) => step.places.length === 0)) return { refusal: "a wrong path" };
  if (asText && keys.some((key) => key.variable === "string")) return { refusal: "a string variable in a text" };

  for (const { parent, key, places } of removes ? [] : steps) {
    const fitsCreated = ({ holder }: Place) =>
      holder.kind === "open" || (typeof key.value === "number" ? isList(holder) : holder.kind === "object");
    const mayBeMissing = parent.some((member) => isLeaf(member, "null", "undefined"));
    if (mayBeMissing && !places.some(fitsCreated)) return { refusal: "a parent created as the wrong kind" };
  }

  const last = steps.at(-1);
  if (!last) return { places: [], required: false };
  // The design has the run time refuse `length`, and is silent on a key that may name one of several places.
  const unclear = steps.some(
    ({ key, places }) =>
      new Set(places.map((place) => place.holder)).size < places.length ||
      places.some(({ role }) => role === "length" || (key.variable && role !== "entry")) ||
      places.some(({ holder }) => mayStray(key, holder)),
  );
  const { places } = last;
  if (unclear) return { places, required: false };
  if (!copies && places.some((place) => place.readonly)) return { refusal: "a readonly leaf" };
  if (removes && places.some(({ role, certain }) => role === "position" || (role === "field" && certain))) {
    return { refusal: "the removal of a required key or a position" };
  }
  return { places, required: !(removes && places.some(({ holder }) => holder.kind === "tuple")) };
}

/** Whether the design has the run time refuse this write, given the data. */
export function isRefused(data: unknown, { keys, removes, copies }: Write): boolean {
  if (keys.length === 0) return removes || !copies;
  if (removes)
    return (
      lookUp(data, keys).length > 0 &&
      keys.at(-1)?.value === "length" &&
      Array.isArray(lookUp(data, keys.slice(0, -1))[0])
    );
  if (data == null && !copies) return true;
  return keys.some(({ value: key }, depth) => {
    const parent = lookUp(data, keys.slice(0, depth))[0] ?? (typeof key === "number" ? [] : {});
    if (typeof parent !== "object") return true;
    // A Promise keeps its state out of reach, so no copy of it is faithful.
    if (copies && parent instanceof Promise) return true;
    // The one store goes into the last parent that exists. A getter takes none.
    const stores = !copies && (depth === keys.length - 1 || stepValue(parent, key)[0] == null);
    const isGetter = !(parent instanceof Map) && !Object.hasOwn(parent, key) && !Array.isArray(parent);
    if (stores && (Object.isFrozen(parent) || (isGetter && stepValue(parent, key).length > 0))) return true;
    if (Array.isArray(parent)) {
      const index = indexOf(key);
      return index === undefined || index < -parent.length || index > parent.length + 10_000;
    }
    return key === "__proto__" && !(parent instanceof Map) && stepValue(parent, key).length === 0;
  });
}

/**
 * Whether the write falls under an exception, and so may leave data that no longer matches its type: it creates a
 * parent, goes past an array's end, or changes one member of a union by the rules of another. And as in an assignment,
 * a variable key is checked against a signature alone, though it may hold a key declared beside it.
 */
export function isException(type: Type, data: unknown, { keys, removes }: Write): boolean {
  return placesAlong(type, keys).some(({ parent, key, places }, depth) => {
    const [value] = lookUp(data, keys.slice(0, depth));
    const grows = parent.some((member) => member.kind === "array") ? 0 : 1;
    const pastEnd = Array.isArray(value) && (indexOf(key.value) ?? 0) + (key.variable ? grows : 0) > value.length;
    const containers = parent.filter((member) => isBuiltIn(member) || !["literal", "leaf"].includes(member.kind));
    const besideSignature = places.some(
      ({ holder }) =>
        key.variable &&
        holder.kind === "object" &&
        holder.signature &&
        placesIn(holder, { value: key.value })[0]?.role === "field",
    );
    // `unknown` may have swallowed the other members.
    const inUnion = containers.length > 1 || parent.some(isTop);
    return inUnion || besideSignature || (!removes && (value == null || pastEnd));
  });
}
