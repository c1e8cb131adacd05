import { malformed } from "../path/parse.js";

/** The keys of a JSON Pointer. */
export function fromPointer(pointer: string): string[] {
  const bad = pointer.search(/^[^/]|~(?![01])/);
  if (bad >= 0) malformed(pointer, bad);
  return pointer
    .split("/")
    .slice(1)
    .map((key) => key.replaceAll("~1", "/").replaceAll("~0", "~"));
}

/** The JSON Pointer of some keys. */
export function toPointer(keys: readonly (string | number)[]): string {
  return keys.map((key) => `/${`${key}`.replaceAll("~", "~0").replaceAll("/", "~1")}`).join("");
}
