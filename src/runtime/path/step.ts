/** Objects are entered; primitives and functions are leaves. */
export function isContainer(value: unknown): value is Record<PropertyKey, unknown> {
  return typeof value === "object" && value !== null;
}

/** The property that `key` names in `container`: a negative number counts from an array's end. */
export function slot(container: object, key: PropertyKey): PropertyKey {
  return typeof key === "number" && key < 0 && Array.isArray(container) ? key + container.length : key;
}

/** Whether `key` only reaches what the language gives every object or array: a method, `constructor`, `__proto__`. */
function isBuiltIn(container: Record<PropertyKey, unknown>, key: PropertyKey): boolean {
  const base = (Array.isArray(container) ? [] : {}) as Record<PropertyKey, unknown>;
  return (
    key in base &&
    !Object.hasOwn(container, key) &&
    // A class's own `toString` differs from the base's, and is found like any other method.
    (key === "constructor" || key === "__proto__" || container[key] === base[key])
  );
}

/** The value one key below `value`, or undefined. Twin of the type `Step`. */
export function step(value: unknown, key: PropertyKey): unknown {
  if (!isContainer(value)) return undefined;
  if (value instanceof Map) return value.get(key);
  return isBuiltIn(value, key) ? undefined : value[slot(value, key)];
}

/** Whether `step` finds `key` in `value`, whatever it holds. */
export function holds(value: unknown, key: PropertyKey): boolean {
  if (!isContainer(value)) return false;
  return value instanceof Map ? value.has(key) : slot(value, key) in value && !isBuiltIn(value, key);
}

/** The value that the first `count` keys lead to, or undefined. Twin of the type `Follow`. */
export function follow(data: unknown, keys: readonly PropertyKey[], count: number = keys.length): unknown {
  let value = data;
  for (let depth = 0; depth < count; depth++) value = step(value, keys[depth] as PropertyKey);
  return value;
}

/** Whether the last of `keys` is there, whatever it holds. No keys name the data itself, which always is. */
export function reaches(data: unknown, keys: readonly PropertyKey[]): boolean {
  const last = keys.length - 1;
  return last < 0 || holds(follow(data, keys, last), keys[last] as PropertyKey);
}
