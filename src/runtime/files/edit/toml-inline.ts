import type { Entry, Outline, Range } from "../formats/outline.js";
import type { Sections } from "../formats/toml/outline.js";
import type { Draft } from "./draft.js";
import type { FlowEditor } from "./flow.js";
import type { Item, Restructuring } from "./writer.js";

/** What one pair of braces loses, and what it gains after the pair at each offset. */
interface Changes {
  removed: Set<Entry>;
  added: [after: number, item: Item][];
}

/**
 * Gathers the changes to TOML's inline tables. In `{ a.b = 1, c = 2 }` two tables share the commas, so nothing is
 * written until the changes to both are known.
 */
export class InlineTables {
  private readonly changes = new Map<Outline, Changes>();

  constructor(private readonly draft: Draft) {}

  /** Removes pairs from between `braces`. They belong to `owner`. */
  remove(braces: Outline, pairs: Range[], owner?: Entry): void {
    for (const pair of pairs as Entry[]) {
      this.of(braces).removed.add(pair);
      if (owner && this.draft.asked.has(owner)) this.draft.asked.add(pair);
    }
  }

  /** Changes the keys of a table that stands in `braces`. */
  restructure(table: Sections, braces: Outline, { removed, added }: Restructuring): void {
    const pairs = new Map(braces.entries.map((pair) => [pair.start, pair]));
    for (const entry of removed) {
      const { parts = [] } = entry.value as Partial<Sections>;
      this.remove(braces, parts.length > 0 ? parts : [pairs.get(entry.start) as Entry], entry);
    }
    const { start = 0, prefix = "" } = table.lastPair ?? {};
    const items: Item[] = [...added.values()].flat().map((item) => ({ ...item, prefix }));
    // Without braces of its own, a table would vanish with its last key.
    if (prefix && items.length === 0 && removed.size === table.entries.length) {
      items.push({ key: undefined, value: {}, prefix: prefix.replace(/\s*\.\s*$/, " = ") });
    }
    for (const item of items) this.of(braces).added.push([start, item]);
  }

  /** Writes all that was gathered. */
  write(flow: FlowEditor): void {
    for (const [braces, { removed, added: items }] of this.changes) {
      const added: Restructuring["added"] = new Map();
      for (const [offset, item] of items) {
        const after = braces.entries.findLast((pair) => pair.start <= offset && !removed.has(pair));
        if (!added.get(after)?.push(item)) added.set(after, [item]);
      }
      flow.restructure(braces, { removed, added });
    }
  }

  private of(braces: Outline): Changes {
    const changes = this.changes.get(braces) ?? { removed: new Set(), added: [] };
    this.changes.set(braces, changes);
    return changes;
  }
}
