// What an editor can ask, in the same terms for both protocols.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";
import type { Files } from "./workspace.js";

/** A point in a file, which is named from the workspace's folder. */
export interface Point {
  file: string;
  start: number;
}

export interface Place extends Point {
  end: number;
}

export interface Edit extends Place {
  text: string;
}

export interface Completion {
  label: string;
  isDeprecated: boolean;
  /** What the editor shows beside the selected entry. */
  details(): Promise<string>;
  edit: Edit | undefined;
}

export interface Client {
  texts: Texts;
  /** Opens a file, or changes it without saving. */
  open(file: string, text?: string): Promise<void>;
  hover(at: Point): Promise<{ place: Place; headline: string; docs: string } | undefined>;
  definitions(at: Point): Promise<Place[]>;
  references(at: Point): Promise<Place[]>;
  /** Rejects with the reason of a refusal. */
  rename(at: Point, name: string): Promise<Edit[]>;
  errors(file: string): Promise<(Place & { message: string })[]>;
  deprecations(file: string): Promise<Place[]>;
  /** The quick fixes for the errors in a file. */
  fixes(file: string): Promise<{ title: string; edits: Edit[] }[]>;
  completions(at: Point): Promise<Completion[]>;
  /** What the resolver has logged of its own faults. */
  faults(): string[];
  close(): Promise<void>;
}

/** The files as the editor has them. Lines and columns count from 0. */
export class Texts {
  readonly opened = new Map<string, string>();

  constructor(private readonly folder: string) {}

  of(file: string): string {
    return this.opened.get(file) ?? readFileSync(resolve(this.folder, file), "utf8").replace(/^\ufeff/, "");
  }

  positionOf({ file, start }: Point): { line: number; character: number } {
    const lines = this.of(file).slice(0, start).split("\n");
    return { line: lines.length - 1, character: (lines.at(-1) as string).length };
  }

  offsetOf(file: string, line: number, character: number): number {
    const before = this.of(file).split("\n", line);
    return before.reduce((sum, text) => sum + text.length + 1, character);
  }

  /** The files that some edits touch, after them. */
  after(edits: Edit[]): Files {
    const files: Files = {};
    let next: Edit | undefined;
    for (const edit of edits.toSorted(
      (left, right) => left.file.localeCompare(right.file) || right.start - left.start,
    )) {
      if (next?.file === edit.file && next.start < edit.end) throw new Error(`Edits overlap in ${edit.file}`);
      const text = files[edit.file] ?? this.of(edit.file);
      files[edit.file] = text.slice(0, edit.start) + edit.text + text.slice(edit.end);
      next = edit;
    }
    return files;
  }
}
