import { plainKeys } from "./make-type.js";
import type { Random } from "./random.js";
import type { MapType, Named, Shape, Signature, Type } from "./type.js";
import { layoutOf, leaves, membersOf, nameOf } from "./type.js";

/** The type that each `Map` and class instance was made from, which its source has to name. */
export const origins: WeakMap<object, MapType | Named> = new WeakMap();

/** Keys that fit each kind of signature, and of `Map`. */
export const signedKeys: Record<Signature["key"], readonly (string | number)[]> = {
  string: ["a", "b", "x.y", "0", "1", "", "length", "__proto__"],
  number: [0, 1, 404, -1, 1.5],
  "`data-${string}`": ["data-x", "data-", "data-a.b"],
};

/** A random value of `type`, without undeclared keys. Once `room` levels are spent it takes the shortest way out. */
export function makeValue(random: Random, type: Type, room = 5): unknown {
  const make = (inner: Type) => makeValue(random, inner, room - 1);
  const most = room > 0 ? 3 : 0;
  switch (type.kind) {
    case "leaf":
      return random.pick<unknown>(leaves[type.name]);
    case "literal":
      return type.value;
    case "open":
      return type.name === "object" || type.name === "{}" ? { a: loose(random, 2) } : loose(random, 2);
    case "union":
      return makeValue(random, room > 0 ? random.pick(type.members) : (type.members[0] as Type), room);
    case "array":
      return random.list(0, most, () => make(type.element));
    case "tuple": {
      const spare = random.below(Math.min(most, type.rest ? most : type.optional.length) + 1);
      return layoutOf(type, type.head.length + spare + type.tail.length)?.map(make);
    }
    case "map": {
      const map = new Map(random.list(0, most, () => [random.pick(mapKeys(type)), make(type.value)]));
      origins.set(map, type);
      return map;
    }
    case "object":
      return makeObject(random, type, room);
    case "named": {
      const value = makeValue(random, type.target, room);
      if (type.target.kind === "object" && type.target.form === "class") origins.set(value as object, type);
      return value;
    }
  }
}

/** Keys that a `Map` of this type may hold. */
export function mapKeys(type: MapType): (string | number)[] {
  return membersOf(type.key).flatMap((key) =>
    key.kind === "leaf" ? signedKeys[key.name as "string" | "number"] : [(key as { value: string | number }).value],
  );
}

function makeObject(random: Random, { form, fields, signature }: Shape, room: number): object {
  const prototype = form === "class" ? {} : random.chance(10) ? null : Object.prototype;
  const object = Object.create(prototype);
  const put = (key: PropertyKey, value: unknown) =>
    Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });

  for (const { key, type, optional, readonly } of fields) {
    if (optional && (room <= 0 || random.chance(35))) continue;
    const value = makeValue(random, type, room - 1);
    // An inherited `__proto__` is never found, so that one stays a field.
    if (readonly && form === "class" && key !== "__proto__")
      Object.defineProperty(prototype, key, { get: () => value });
    else put(key, value);
  }
  if (signature && room > 0) {
    for (const key of random.list(0, 3, () => random.pick(signedKeys[signature.key]))) {
      const declared = fields.some((field) => nameOf(field.key) === nameOf(key));
      if (!declared) put(key, makeValue(random, signature.type, room - 1));
    }
  }
  return object;
}

/** Data of no particular shape. */
function loose(random: Random, room: number): unknown {
  const inner = () => loose(random, room - 1);
  return random.weighted<unknown>(
    [1, () => random.pick(["text", 7, null])],
    [room, () => random.list(0, 2, inner)],
    [room, () => Object.fromEntries(random.list(0, 2, () => [random.pick(plainKeys), inner()]))],
  );
}
