import { spell } from "../../path/format.js";
import type { Fail } from "../error.js";
import { customTag, formOf, yamlTagOf } from "../formats/form.js";
import { type Entry, inheritedBy, type Outline } from "../formats/outline.js";
import { isTable } from "../formats/values.js";
import { align } from "./align.js";
import { serves } from "./compare.js";
import type { Draft } from "./draft.js";
import type { Trace } from "./trace.js";
import type { Restructuring, Site, Writer } from "./writer.js";

type Table = Record<string, unknown>;

interface Manner {
  /** Whether changes at aliases and merge keys wait for a second pass. */
  defers: boolean;
  /** Whether the new values have just the spellings and tags that they bring, and take none from the old. */
  exact: boolean;
}

/** Finds the least to write so that a text's value becomes another, and has a `Writer` write it. */
export class Reconciler {
  /**
   * The places whose value comes from a YAML alias or merge key, and should change. They wait for a second pass, since
   * the same change to the anchor would see to them.
   */
  readonly deferred: Site["keys"][] = [];
  /** The places that got a new value under their old YAML tag. */
  readonly keptTags: { keys: Site["keys"]; tag: string }[] = [];

  constructor(
    private readonly draft: Draft,
    private readonly writer: Writer,
    private readonly fail: Fail,
    private readonly manner: Manner,
  ) {}

  /** Turns `old`, which stands at `site`, into `next`. `isNamed`: the patch names this place, not one around it. */
  reconcile(site: Site, old: unknown, next: unknown, trace: Trace, isNamed: boolean): void {
    const node = site.entry.value;
    if (old === next) return;
    const keepsTag = this.keepsTag(site, old, next, isNamed);
    const isAlike = node.kind === "table" ? isTable(next) : node.kind === "list" && Array.isArray(next);
    if (isAlike) {
      if (!keepsTag && yamlTagOf(next) !== node.tag) this.writer.retag?.(site, yamlTagOf(next));
      if (Array.isArray(next)) this.list(site, old as unknown[], next, trace);
      else this.table(site, old as Table, next as Table, trace);
    } else if (this.serves(old, next)) return;
    else if (node.kind === "alias" && this.manner.defers) this.deferred.push(site.keys);
    else this.writer.replace(site, next, keepsTag);
  }

  private serves(old: unknown, next: unknown): boolean {
    return serves(old, next, this.manner.exact);
  }

  /** A tag belongs to its place where a patch names that. Inside a replaced value, it goes when its own value does. */
  private keepsTag({ entry, keys }: Site, old: unknown, next: unknown, isNamed: boolean): boolean {
    const { tag } = entry.value;
    if (tag === undefined || this.manner.exact || yamlTagOf(next) !== undefined) return false;
    if (!isNamed && !this.serves(old, next)) return false;
    if (customTag(tag)) this.keptTags.push({ keys, tag });
    return true;
  }

  private list(site: Site, old: unknown[], next: unknown[], trace: Trace): void {
    const parent = site.entry.value;
    const changes: Restructuring = { removed: new Set(parent.entries), added: new Map() };
    const traced = trace.children as Trace[] | undefined;
    let previous: Entry | undefined;
    for (const [index, child] of (traced ?? align(old, next)).entries()) {
      const from = child.from as number;
      const entry = parent.entries[from];
      if (entry) {
        previous = entry;
        changes.removed.delete(entry);
        this.reconcile({ entry, parent, keys: [...site.keys, index] }, old[from], next[index], child, Boolean(traced));
      } else {
        const item = { key: undefined, value: next[index] };
        if (!changes.added.get(previous)?.push(item)) changes.added.set(previous, [item]);
      }
    }
    for (const from of trace.removed ?? []) this.draft.asked.add(parent.entries[from as number] as Entry);
    this.restructure(site, changes);
  }

  private table(site: Site, old: Table, next: Table, trace: Trace): void {
    const parent = site.entry.value;
    const traced = trace.children as Map<string, Trace> | undefined;
    const own = new Map(parent.entries.map((entry) => [entry.key, entry]));
    const inherited = inheritedBy(parent);
    // A table that is replaced as a whole, by one without some inherited key, loses its merge keys.
    const unmerges = !traced && [...inherited.keys()].some((key) => !Object.hasOwn(next, key));
    if (unmerges && this.manner.defers) {
      this.deferred.push(site.keys);
      return;
    }
    if (unmerges) inherited.clear();
    const removed = new Set(parent.entries.filter((entry) => entry.key !== undefined && own.get(entry.key) === entry));
    const items = [];
    for (const key of Object.keys(next)) {
      const child: Trace = traced ? (traced.get(key) as Trace) : { from: key };
      const from = child.from as string | undefined;
      const entry = from === undefined ? undefined : own.get(from);
      const [keys, value] = [[...site.keys, key], next[key]];
      if (entry && !this.writer.outgrows?.(entry.value, value)) {
        removed.delete(entry);
        const touched = from !== key || old[key] !== value || (traced && child.old === undefined);
        if (touched) this.checkUnique(parent, own.size, entry, site);
        if (from !== key)
          for (const { start, end } of entry.names) this.draft.replace(start, end, this.writer.key(key));
        this.reconcile({ entry, parent, keys }, old[from as string], value, child, Boolean(traced));
      } else if (!own.has(key) && inherited.has(key) && (this.manner.defers || this.serves(old[key], value))) {
        if (!this.serves(old[key], value)) this.deferred.push(keys);
      } else {
        items.push({ key, value, spelling: formOf(next).keys?.get(key) });
        // An array of tables whose last one is removed has to be written anew.
        if (entry && child.removed?.size === entry.value.entries.length) this.draft.asked.add(entry);
      }
    }
    for (const entry of removed) {
      this.checkUnique(parent, own.size, entry, site);
      if (trace.removed?.has(entry.key)) this.draft.asked.add(entry);
    }
    for (const [key, entry] of inherited) {
      if (!Object.hasOwn(next, key)) this.disinherit([...site.keys, key], parent, entry);
    }
    for (const entry of parent.entries) if (unmerges && entry.key === undefined) removed.add(entry);
    const last = parent.entries.findLast((entry) => !removed.has(entry));
    this.restructure(site, { removed, added: new Map(items.length > 0 ? [[last, items]] : []) });
  }

  private checkUnique(table: Outline, distinct: number, entry: Entry, { keys }: Site): void {
    if (distinct === table.entries.length) return;
    if (table.entries.find(({ key }) => key === entry.key) === entry) return;
    const path = [...keys.slice(1), entry.key as string];
    this.fail(entry.start, `duplicate key "${spell(path)}"; remove one of the two by hand first`, "refused", path);
  }

  private disinherit(keys: Site["keys"], table: Outline, { key }: Entry): void {
    const advice = `remove "${key}" from the anchor too, or give it another value here`;
    if (this.manner.defers) this.deferred.push(keys);
    else
      this.fail(table.start, `"${spell(keys.slice(1))}" comes from a merge key; ${advice}`, "refused", keys.slice(1));
  }

  private restructure(site: Site, changes: Restructuring): void {
    if (changes.removed.size + changes.added.size === 0) return;
    const { layout, start } = site.entry.value;
    if (!layout)
      this.fail(start, "this table has no braces of its own, so its keys cannot change; give it some first", "refused");
    this.writer.restructure(site, changes);
  }
}
