import { isDate, isError, isNative, isSet, tagOf } from "./built-in.js";
import { isKeyed, isWebContainer, type Keyed, type WebContainer } from "./keyed.js";
import { isModel } from "./model.js";
import { define, isField } from "./property.js";
import { type Container, isContainer } from "./shape.js";

// An engine copies ten times faster where one spread meets only a few shapes, so each level of the data has its own.
const SPREADS: ((object: object) => Container)[] = [
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
  (object) => ({ ...object }),
];

/**
 * A copy of `original`, one level deep and unfrozen, with its prototype. Undefined where the copy would lack hidden
 * state, or share it with the original. `depth` is its level in the data.
 */
export function shallowCopy(original: object, depth = 0): Container | undefined {
  if (isKeyed(original)) return copyKeyed(original);
  const prototype = Object.getPrototypeOf(original);
  if (prototype === Object.prototype) return SPREADS[depth % SPREADS.length]?.(original);
  if (prototype === Array.prototype) return (original as unknown[]).slice() as never;
  const blank = blankFor(original);
  return blank && dress(blank, original);
}

/** Gives `copy` the own properties and the prototype of `original`. */
function dress(copy: object, original: object): Container {
  for (const key of Reflect.ownKeys(original)) {
    if (!Object.hasOwn(copy, key)) define(copy, key, (original as Container)[key], isField(original, key));
  }
  return Object.setPrototypeOf(copy, Object.getPrototypeOf(original));
}

/** A new object with what `original` keeps outside its properties, if that can be had. */
function blankFor(original: object): object | undefined {
  const tag = tagOf(original);
  // Unlike a spread, this keeps holes.
  if (Array.isArray(original)) return ([] as unknown[]).concat(original);
  if (isSet(original)) return isNative(original, Set) ? new Set(original) : undefined;
  if (isDate(original) || tag === "RegExp" || ArrayBuffer.isView(original)) return structuredClone(original);
  // A built-in such as a URL shows no fields. A class of the user's that names its kind does.
  const isOpaque = tag !== "Object" && !isError(original) && Object.keys(original).length === 0;
  // The getters of a MobX store are computed by the library, for the original.
  const isBound = isManaged(original as Container) && hasGetters(Object.getPrototypeOf(original));
  return isOpaque || isBound || isModel(original as Container) ? undefined : {};
}

/** Whether a library keeps state for `object` under a symbol, as MobX does, and that state points back at it. */
function isManaged(object: Container): boolean {
  return Object.getOwnPropertySymbols(object).some((symbol) => {
    const state = object[symbol];
    return isContainer(state) && Object.values(state).includes(object);
  });
}

/** Whether the class of `prototype`, or one that it extends, declares a getter. */
function hasGetters(prototype: object | null): boolean {
  const base: object | null = prototype && Object.getPrototypeOf(prototype);
  if (!base) return false;
  return Object.values(Object.getOwnPropertyDescriptors(prototype)).some(({ get }) => get) || hasGetters(base);
}

function copyKeyed(original: Keyed): Container | undefined {
  if (isNative(original, Map)) return copyMap(original);
  // Of all other classes, only the web's own are known to need no arguments and to hold nothing but their entries.
  if (!isWebContainer(original) || original.constructor.name !== tagOf(original)) return undefined;
  const copy = new (original.constructor as new () => WebContainer)();
  for (const [key, value] of original) copy.append(key, value);
  return copy as never;
}

function copyMap(original: Keyed): Container | undefined {
  const prototype: Keyed = Object.getPrototypeOf(original);
  // As text, the built-in `set` is the same in every realm.
  const hasOwnWrites = String(prototype.set) !== String(Map.prototype.set);
  // A subclass with its own `set` would write to the objects that it shares with the copy.
  if (hasOwnWrites && Reflect.ownKeys(original).some((key) => isContainer(Reflect.get(original, key))))
    return undefined;
  // Only a constructor makes `#private` fields, and only source text shows them.
  if (`${prototype.constructor}${prototype.get}${prototype.set}`.includes("this.#")) return undefined;
  const copy = dress(new Map(original.entries()), original);
  // Immer freezes a map by hiding these behind methods that throw. A copy is not frozen.
  for (const method of ["set", "delete", "clear"]) delete copy[method];
  return copy;
}
