// `instanceof` alone misses the values of another realm: a frame's, a `vm` context's, and Node's own under Jest.

/** The name that a value gives its own kind, such as "Date" or "URL". It is "Object" for most instances of classes. */
export function tagOf(value: unknown): string {
  return Object.prototype.toString.call(value).slice("[object ".length, -1);
}

export function isDate(value: unknown): value is Date {
  return typeof value === "object" && (value instanceof Date || tagOf(value) === "Date");
}

/** MobX's sets count too. */
export function isSet(value: unknown): value is Set<unknown> {
  return value instanceof Set || tagOf(value) === "Set";
}

export function isError(value: unknown): value is Error {
  return value instanceof Error || tagOf(value) === "Error";
}

/** Whether `value` has the inner storage of the built-in `kind`, rather than only its methods. */
export function isNative(value: object, kind: MapConstructor | SetConstructor): boolean {
  try {
    return value instanceof kind || typeof kind.prototype.has.call(value, 0) === "boolean";
  } catch {
    return false;
  }
}

/** The name of the built-in class that `prototype` belongs to; undefined for any other class. */
function builtInName(prototype: object): string | undefined {
  if (!Object.hasOwn(prototype, "constructor")) return undefined;
  return /^function (\w+)\(\) \{\s*\[native code\]/.exec(String(prototype.constructor))?.[1];
}

/** Whether two instances are of one class. Each realm has its own copy of a built-in class, and those count as one. */
export function sameClass(left: object, right: object): boolean {
  const one: object = Object.getPrototypeOf(left);
  const other: object = Object.getPrototypeOf(right);
  if (one === other) return true;
  const name = builtInName(one);
  return name !== undefined && name === builtInName(other);
}
