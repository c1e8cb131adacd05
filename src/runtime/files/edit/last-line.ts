import type { FormatName } from "../formats/format.js";
import { chompLastBlock, lastBlockHeader } from "../formats/yaml/last-block.js";

/** Gives a text a last newline, so that every line is like any other, and takes that off again after the edit. */
export class LastLine {
  readonly eol: string;
  /** The text with its last newline. */
  readonly closed: string;

  constructor(
    private readonly source: string,
    private readonly format: FormatName,
  ) {
    this.eol = source[source.indexOf("\n") - 1] === "\r" ? "\r\n" : "\n";
    const isClosed = source === "" || source.endsWith("\n");
    this.closed = isClosed ? source : (format === "yaml" ? chompLastBlock(source) : source) + this.eol;
  }

  /** The edited text, ending as the source does, unless the newline is part of a YAML block of text. */
  reopen(edited: string): string {
    if (this.closed === this.source) return edited;
    if (this.format !== "yaml" || !lastBlockHeader(edited)) return edited.replace(/\r?\n$/, "");
    const start = lastBlockHeader(this.source)?.start;
    const block = this.closed.slice(start);
    return start !== undefined && edited.endsWith(block)
      ? edited.slice(0, -block.length) + this.source.slice(start)
      : edited;
  }
}
