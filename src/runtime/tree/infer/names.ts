import { nameAfter, pascalCase, typeName } from "./identifier.js";
import type { Model, ObjectType, Type } from "./model.js";

// A shorter type reads better in its place than under a name.
const FEWEST_FIELDS = 4;

/** The object types that stand in `type` itself, and not inside another object type. */
function objectsIn(type: Type): ObjectType[] {
  return type.flatMap((member) => {
    if (member.kind === "object") return [member];
    if (member.kind === "variants") return member.variants;
    if (member.kind === "Map") return objectsIn([...member.key, ...member.value]);
    return "value" in member ? objectsIn(member.value) : [];
  });
}

function commonest(words: string[]): string {
  const counts = new Map<string, number>();
  let best = words[0] as string;
  for (const word of words) {
    const count = (counts.get(word) ?? 0) + 1;
    counts.set(word, count);
    if (count > (counts.get(best) as number)) best = word;
  }
  return best;
}

/** `stem`, or that with a number if it is taken. `taken` holds the last number that was tried after each name. */
function freeName(stem: string, taken: Map<string, number>): string {
  let name = stem;
  while (taken.has(name)) {
    const number = (taken.get(stem) as number) + 1;
    taken.set(stem, number);
    name = stem + number;
  }
  taken.set(name, 1);
  return name;
}

function stemOf({ keys, role }: ObjectType, model: Model): string {
  // The root's name in front keeps clear of the language's types, and of those inferred for other payloads.
  const prefix = typeName(pascalCase(model.name));
  const key = commonest(keys);
  return prefix + (role && key === "" ? "" : nameAfter(key)) + (role ?? "");
}

/** Names the object types that are declared on their own: variants, what they share, and long types that repeat. */
export function nameObjects(model: Model): void {
  const uses = new Map<ObjectType, number>();
  const usesByVariants = new Map<ObjectType, number>();
  const count = (counts: Map<ObjectType, number>, objects: ObjectType[], times: number): void => {
    for (const object of objects) counts.set(object, (counts.get(object) ?? 0) + times);
  };
  count(uses, objectsIn(model.root), 1);
  const taken = new Map([[model.name, 1]]);
  // From the end, a type's uses are all counted before its turn.
  for (const object of model.objects.toReversed()) {
    const times = uses.get(object) ?? 0;
    const isRepeated = times > 1 && object.fields.length >= FEWEST_FIELDS;
    const isShared = (usesByVariants.get(object) ?? 0) > 1;
    if (object.role || isRepeated || isShared) object.name = freeName(stemOf(object, model), taken);
    const inner = object.fields.flatMap(({ type }) => objectsIn(type));
    count(uses, inner, object.name ? 1 : times);
    if (object.role) count(usesByVariants, inner, 1);
  }
}
