import type { Entry, Outline } from "../formats/outline.js";

/** An entry of the text, its container, and the keys that lead to it once the edit is made. */
export interface Site {
  entry: Entry;
  parent: Outline;
  /** The first is the document's number. */
  keys: (string | number)[];
}

/** A new key with its value, or a new item. */
export interface Item {
  key: string | undefined;
  value: unknown;
  /** What is written before it: the start of a dotted key in TOML. */
  prefix?: string;
  /** The key's text in the YAML that it comes from. */
  spelling?: string | undefined;
}

/** The entries that a container loses and gains. */
export interface Restructuring {
  removed: Set<Entry>;
  /** The new entries, by the entry that they follow. That one stays; undefined stands for the container's start. */
  added: Map<Entry | undefined, Item[]>;
}

/** How one format writes changes into a draft. */
export interface Writer {
  key(key: string): string;
  /** Whether a container's layout cannot hold `value`, so that the entry has to be removed and added again. */
  outgrows?(outline: Outline, value: unknown): boolean;
  /** Gives an entry another value as a whole. With `keepsTag`, its YAML tag stays. */
  replace(site: Site, value: unknown, keepsTag: boolean): void;
  /** Gives a container that stays another YAML tag, or none. */
  retag?(site: Site, tag: string | undefined): void;
  /** Changes the entries of the container that is the site's value. */
  restructure(site: Site, changes: Restructuring): void;
  /** Writes what had to wait until all changes were known. */
  finish?(): void;
}
