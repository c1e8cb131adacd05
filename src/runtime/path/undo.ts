import { isKeyed, isWebContainer, type WebContainer } from "../value/keyed.js";
import { propertyOf } from "../value/property.js";
import type { Container } from "../value/shape.js";
import { owns, step } from "./step.js";
import { REMOVED, store } from "./write.js";

/** Takes one change back. */
export type Undo = () => void;

/** What takes back the store at `key` that is about to happen, whether or not that succeeds. */
export function undoFor(parent: Container, key: PropertyKey): Undo {
  if (isWebContainer(parent)) return undoAppendable(parent);
  if (!isKeyed(parent) && propertyOf(parent, key).set) return undoSetter(parent, key);
  const old = owns(parent, key) ? step(parent, key) : REMOVED;
  if (!Array.isArray(parent)) return () => store(parent, key, old);
  const { length } = parent;
  return () => {
    // An element is deleted, not spliced out: it may have filled a hole.
    if (old === REMOVED) Reflect.deleteProperty(parent, key);
    else store(parent, key, old);
    store(parent, "length", length);
  };
}

/** The `set` of `URLSearchParams` and its like drops the repeats of a key, so all entries go back, in their order. */
export function undoAppendable(container: WebContainer): Undo {
  const entries = [...container];
  return () => {
    for (const [key] of [...container]) container.delete(key);
    for (const [key, value] of entries) container.append(key, value);
  };
}

/** A setter gets the old value again. It may convert or refuse that, so the fields beside it are put back too. */
function undoSetter(parent: Container, key: PropertyKey): Undo {
  const old = parent[key];
  const fields: Record<PropertyKey, PropertyDescriptor> = Object.getOwnPropertyDescriptors(parent);
  const isChanged = (): boolean => !Object.is(parent[key], old);
  const restoreFields = (): void => {
    for (const name of Reflect.ownKeys({ ...fields, ...Object.getOwnPropertyDescriptors(parent) })) {
      const field = Object.hasOwn(fields, name) && fields[name];
      if (!field) store(parent, name, REMOVED);
      else if (field.writable) store(parent, name, field.value);
    }
  };
  return () => {
    try {
      if (isChanged()) store(parent, key, old);
    } catch (error) {
      restoreFields();
      if (isChanged()) throw error;
    }
    restoreFields();
  };
}
