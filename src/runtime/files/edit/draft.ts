import type { Entry, Range } from "../formats/outline.js";

interface Splice extends Range {
  text: string;
  /** The entry that this removes. */
  owner?: Entry | undefined;
}

/** A text that ends with a newline, and the changes to make to it. All offsets are those of the unchanged text. */
export class Draft {
  /** The entries that the patch removes by name. Their comments go with them; no other may. */
  readonly asked = new Set<Entry>();
  private readonly splices: Splice[] = [];
  private readonly commentEnds: Map<number, number>;

  constructor(
    readonly text: string,
    private readonly comments: readonly Range[],
  ) {
    this.commentEnds = new Map(comments.map(({ start, end }) => [start, end]));
  }

  /** Puts `text` in the place of a stretch. Of two insertions at one offset, the earlier comes first. */
  replace(start: number, end: number, text: string): void {
    this.splices.push({ start, end, text });
  }

  insert(offset: number, text: string): void {
    this.replace(offset, offset, text);
  }

  cut(start: number, end: number, owner?: Entry): void {
    this.splices.push({ start, end, text: "", owner });
  }

  /** Cuts the whole lines on which a stretch stands. */
  cutLines({ start, end }: Range, owner?: Entry): void {
    this.cut(this.lineStart(start), this.nextLine(end), owner);
  }

  lineStart(offset: number): number {
    return offset === 0 ? 0 : this.text.lastIndexOf("\n", offset - 1) + 1;
  }

  nextLine(offset: number): number {
    return this.text.indexOf("\n", offset) + 1 || this.text.length;
  }

  /** The offset after what a sticky pattern matches at `offset`, or `offset` itself. */
  skip(pattern: RegExp, offset: number): number {
    pattern.lastIndex = offset;
    return pattern.test(this.text) ? pattern.lastIndex : offset;
  }

  /** The offset of the first of the spaces and tabs before `offset`. */
  beforeSpaces(offset: number): number {
    let at = offset;
    while (this.text[at - 1] === " " || this.text[at - 1] === "\t") at--;
    return at;
  }

  /** The indentation of what stands at `offset`, if that is the first thing on its line. */
  indentOf(offset: number): string | undefined {
    const start = this.beforeSpaces(offset);
    return start === 0 || this.text[start - 1] === "\n" ? this.text.slice(start, offset) : undefined;
  }

  /** The offset after the comments at `offset`, and after the blanks that `blank` matches around them. */
  skipComments(offset: number, blank: RegExp): number {
    let at = this.skip(blank, offset);
    while (this.commentEnds.has(at)) at = this.skip(blank, this.commentEnds.get(at) as number);
    return at;
  }

  /** The next line's start, if nothing but comments follows `offset` on its own. */
  restOfLine(offset: number): number | undefined {
    const at = this.skipComments(offset, /[ \t\r]*/y);
    return this.text[at] === "\n" ? at + 1 : undefined;
  }

  /** The first comment that starts in a stretch. */
  commentIn({ start, end }: Range): Range | undefined {
    let [low, high] = [0, this.comments.length];
    while (low < high) {
      const middle = (low + high) >> 1;
      if ((this.comments[middle] as Range).start < start) low = middle + 1;
      else high = middle;
    }
    const comment = this.comments[low];
    return comment && comment.start < end ? comment : undefined;
  }

  /** The text without its comments, from which to learn its style. */
  uncommented(): string {
    const ends = [0, ...this.comments.map(({ end }) => end)];
    return ends.map((from, index) => this.text.slice(from, this.comments[index]?.start)).join("");
  }

  /** A comment that the changes would drop although the patch does not remove its entry. */
  lostComment(): Range | undefined {
    for (const splice of this.splices) {
      const comment = splice.owner && this.asked.has(splice.owner) ? undefined : this.commentIn(splice);
      if (comment) return comment;
    }
    return undefined;
  }

  /** The changed text, with `eol` ending the new lines. Cuts may overlap. */
  render(eol: string): string {
    let [result, done] = ["", 0];
    for (const { start, end, text } of this.splices.sort((a, b) => a.start - b.start || a.end - b.end)) {
      result += this.text.slice(done, Math.max(done, start)) + text.replaceAll("\n", eol);
      done = Math.max(done, end);
    }
    return result + this.text.slice(done);
  }
}
