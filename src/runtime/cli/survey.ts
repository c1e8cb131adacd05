// What an edit can tell the user besides its result: why nothing matched, and where it created a key.
import { spell } from "../path/format.js";
import { follow } from "../path/step.js";
import { type Plan, plainKeys } from "../query/plan.js";
import { values } from "../query/search.js";
import { splitPlan } from "./patches.js";

/** How an edit is made, or could be. */
export interface Mode {
  slurp: boolean;
  create: boolean;
}

/** Finds the flags with which an edit without a match would have had one. */
export class Remedies {
  /** Those that add to the given flags, by preference. */
  private readonly modes: Mode[];
  private readonly matched = new Set<Mode>();

  constructor(
    private readonly plan: Plan,
    private readonly parameters: Record<string, unknown>,
    private readonly given: Mode,
    creates: boolean,
  ) {
    // A plain path is created anyway.
    const withCreate = creates && !given.create && splitPlan(plan).head.segments.length > 0;
    this.modes = [
      ...(withCreate ? [{ ...given, create: true }] : []),
      ...(given.slurp ? [] : [{ ...given, slurp: true }]),
      ...(withCreate && !given.slurp ? [{ slurp: true, create: true }] : []),
    ];
  }

  /** Tries some documents of an input, of which `before` have gone by. */
  try(documents: unknown[], before: number): void {
    for (const mode of this.modes) {
      const plan = mode.create ? splitPlan(this.plan).head : this.plan;
      const matches = (root: unknown): boolean => values(plan, root, this.parameters).length > 0;
      if (this.matched.has(mode)) return;
      if (mode.slurp ? this.matchesList(plan, documents, before) : documents.some(matches)) this.matched.add(mode);
    }
  }

  advice(): string | undefined {
    const mode = this.modes.find((candidate) => this.matched.has(candidate));
    if (!mode) return undefined;
    const choose = "choose among the documents";
    const add = "add the missing key below what the query chooses";
    if (mode.slurp === this.given.slurp) return `With --create it would ${add}`;
    if (mode.create === this.given.create) return `With --slurp it would ${choose}, and match`;
    return `With --slurp --create it would ${choose}, and add the missing key`;
  }

  /** A stream is never held whole, so an index at the start is counted from the documents at hand. */
  private matchesList(plan: Plan, documents: unknown[], before: number): boolean {
    const [index] = plainKeys(plan.segments.slice(0, 1)) ?? [];
    if (typeof index !== "number" || index < 0) return values(plan, documents, this.parameters).length > 0;
    return values({ ...plan, segments: plan.segments.slice(1) }, documents[index - before], this.parameters).length > 0;
  }
}

/** Counts the documents that have a plain path, and those in which an edit creates it. */
export class Census {
  private having = 0;
  private lacking = 0;
  private firstLacking = "";
  /** Whether the path starts with an index, which became a key of a later document that is no array. */
  private indexAsKey = false;

  constructor(private readonly keys: readonly PropertyKey[]) {}

  /** Counts some documents of the input `name`, of which `before` have gone by. */
  count(documents: unknown[], before: number, name: string): void {
    for (const [index, document] of documents.entries()) {
      if (follow(document, this.keys) !== undefined) this.having++;
      // An empty YAML document is no record that lacks a key.
      else if (document !== null) {
        this.lacking++;
        this.firstLacking ||= `document ${before + index + 1} of ${name}`;
        this.indexAsKey ||= before + index > 0 && typeof this.keys[0] === "number" && !Array.isArray(document);
      }
    }
  }

  /** Adds the count of another input. */
  add(other: Census): void {
    this.having += other.having;
    this.lacking += other.lacking;
    this.firstLacking ||= other.firstLacking;
    this.indexAsKey ||= other.indexAsKey;
  }

  note(): string | undefined {
    if (this.indexAsKey) return `${spell(this.keys)} was created in each document; with --slurp an index chooses one`;
    if (this.having === 0 || this.lacking === 0) return undefined;
    const where = this.lacking > 1 ? `${this.firstLacking} and ${this.lacking - 1} more` : this.firstLacking;
    const others = this.having > 1 ? `${this.having} others` : "another";
    return `${spell(this.keys)} was created in ${where}, while ${others} had it; --slurp with a filter chooses documents`;
  }
}
