import { holds } from "../path/step.js";
import { refuse } from "../path/write.js";
import { isKeyed } from "../value/keyed.js";
import { propertyOf } from "../value/property.js";

/** Whether a getter of its class gives `container` the key, whether or not an own property hides that getter. */
export function inheritsGetter(container: object, key: PropertyKey): boolean {
  // Every object inherits the accessor `__proto__`, which no step follows.
  return !isKeyed(container) && key !== "__proto__" && !!propertyOf(Object.getPrototypeOf(container), key).get;
}

/**
 * Refuses to drop `keys[depth]` from `container` where a copy would go on giving the value, since it has the same
 * prototype. A method is no data, and may stay.
 */
export function checkDroppable(container: object, key: PropertyKey, keys: readonly PropertyKey[], depth: number): void {
  if (inheritsGetter(container, key)) refuse(keys, depth, "has a getter for this key, which a copy would keep");
  if (isKeyed(container) || Object.hasOwn(container, key) || !holds(container, key)) return;
  const { enumerable, value } = propertyOf(container, key);
  if (enumerable && typeof value !== "function") refuse(keys, depth, "inherits this key, which a copy would keep");
}
