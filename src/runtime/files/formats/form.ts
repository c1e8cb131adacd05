import { Verbatim } from "./verbatim.js";

/** What a YAML container's data does not say of it. */
export interface Form {
  tag?: string | undefined;
  /** Whether it stands in brackets. */
  isFlow?: boolean;
  /** The text of each key. */
  keys?: Map<string, string> | undefined;
}

/** The form of each container that has one, so that it keeps that form when it is written anew. */
export const forms = new WeakMap<object, Form>();

/** The form of any value: empty for most. */
export function formOf(value: unknown): Form {
  return forms.get(value as object) ?? {};
}

/** Gives a container's copy the container's form. */
export function copyForm(original: object, copy: object): void {
  const form = forms.get(original);
  if (form) forms.set(copy, form);
}

/** The YAML tag of a spelled leaf or container. */
export function yamlTagOf(value: unknown): string | undefined {
  return value instanceof Verbatim ? value.spelling.tag : forms.get(value as object)?.tag;
}

/** A tag if it says more than the value's own type does, as `!Ref` does and `!!str` does not. */
export function customTag(tag: string | undefined): string | undefined {
  return /^!(!(str|int|float|bool|null|map|seq))?$/.test(tag ?? "") ? undefined : tag;
}

/** The custom tag of a key of a spelled table, as in `!Ref Name: value`. */
export function keyTagOf(table: unknown, key: string): string | undefined {
  return customTag(formOf(table).keys?.get(key)?.match(/^!\S*/)?.[0]);
}
