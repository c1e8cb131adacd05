import { isDate, isError, isNative, isSet, tagOf } from "./built-in.js";
import { isKeyed, type Keyed } from "./keyed.js";
import { define, isField, propertyOf } from "./property.js";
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
  if (Array.isArray(original)) return [...original];
  if (isSet(original)) return isNative(original, Set) ? new Set(original) : undefined;
  if (isDate(original) || tag === "RegExp" || ArrayBuffer.isView(original)) return structuredClone(original);
  // A built-in such as a URL shows no fields. A class of the user's that names its kind does.
  const isOpaque = tag !== "Object" && !isError(original) && Object.keys(original).length === 0;
  return isOpaque || isModel(original as Container) ? undefined : {};
}

/**
 * Whether `object` is a database model, such as a Mongoose document. Its data are accessors, generated beside its
 * `toJSON`, into a store that a copy would share: the copy would be saved with the old value.
 */
export function isModel(object: Container): boolean {
  if (!object.toJSON) return false;
  for (const key in object) {
    if (propertyOf(object, key).set && Object.hasOwn(object, key) === Object.hasOwn(object, "toJSON")) return true;
  }
  return false;
}

function copyKeyed(original: Keyed): Container | undefined {
  if (isNative(original, Map)) {
    // A subclass with its own `set` would write to the objects that it shares with the copy. As text, the built-in one
    // is the same in every realm.
    const hasOwnWrites = String(original.set) !== String(Map.prototype.set);
    const shares = Reflect.ownKeys(original).some((key) => isContainer(Reflect.get(original, key)));
    return hasOwnWrites && shares ? undefined : dress(new Map(original), original);
  }
  // Of all other classes, only the web's own are known to need no arguments and to hold nothing but their entries.
  if (!original.append || original.constructor.name !== tagOf(original)) return undefined;
  const copy = new (original.constructor as new () => Required<Keyed>)();
  for (const [key, value] of original) copy.append(key, value);
  return copy as never;
}
