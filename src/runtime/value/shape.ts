/** An object, as a step sees it. */
export type Container = Record<PropertyKey, unknown>;

/** Objects are entered; primitives and functions are leaves. */
export function isContainer(value: unknown): value is Container {
  return typeof value === "object" && value !== null;
}
