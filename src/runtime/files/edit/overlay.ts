import { type Form, formOf, forms } from "../formats/form.js";
import { isTable, put } from "../formats/values.js";

type Table = Record<string, unknown>;

/** Merges spelled documents deeply, as `merge` does plain ones, in time that goes by the size of the later one. */
export class Overlay {
  /** What has been added so far, merged. Undefined for nothing. */
  value: unknown;
  /** The tables that took the place of another kind of value, which would have wiped out a table before it. */
  private readonly replacing = new WeakSet<object>();

  /** Lays a document over those so far. It may be changed later. */
  add(document: unknown): void {
    this.value = this.merge(this.value, document, (table) => table);
  }

  /** `base` with all documents laid over it. It is not changed, and shares what they do not touch. */
  over(base: unknown): unknown {
    return this.value === undefined ? base : this.merge(base, this.value, copyOf);
  }

  /** The same overlay with a copy of its value that has the same keys. */
  map(copy: (value: unknown) => unknown): Overlay {
    const result = new Overlay();
    result.value = copy(this.value);
    const carry = (original: unknown, twin: unknown): void => {
      if (!isTable(original) || !isTable(twin)) return;
      if (this.replacing.has(original)) result.replacing.add(twin);
      else for (const key of Object.keys(original)) carry(original[key], twin[key]);
    };
    carry(this.value, result.value);
    return result;
  }

  private merge(base: unknown, next: unknown, open: (table: Table) => Table): unknown {
    if (!isTable(next) || base === undefined || this.replacing.has(next)) return next;
    if (!isTable(base)) {
      // The first file may be read again, and hold a table by then.
      if (open !== copyOf) this.replacing.add(next);
      return next;
    }
    const result = open(base);
    mergeForms(result, next);
    for (const [key, value] of Object.entries(next)) {
      put(result, key, this.merge(Object.hasOwn(result, key) ? result[key] : undefined, value, open));
    }
    return result;
  }
}

function copyOf(table: Table): Table {
  const copy = { ...table };
  const form = forms.get(table);
  if (form) forms.set(copy, { ...form, keys: new Map(form.keys) });
  return copy;
}

/** A later tag wins, and a new key brings its spelling. */
function mergeForms(result: Table, next: Table): void {
  const later = forms.get(next);
  if (!later) return;
  const earlier: Form = formOf(result);
  const keys = earlier.keys ?? new Map<string, string>();
  for (const [key, spelling] of later.keys ?? []) if (!Object.hasOwn(result, key)) keys.set(key, spelling);
  forms.set(result, { ...earlier, tag: later.tag ?? earlier.tag, keys });
}
