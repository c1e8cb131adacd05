import type { FormatName } from "./format.js";

/** What a leaf's text is tied to. */
interface Spelling {
  /** The format that it comes from. Any other gets the bare value. Undefined where it was made for its place. */
  format?: FormatName | undefined;
  /** A YAML tag, as it is written. */
  tag?: string | undefined;
  /** Outside brackets, YAML needs fewer quotes, and has blocks of text. Their lines have no indentation here. */
  inBlock?: string | undefined;
  /** Whether it is read by the rules of `%YAML 1.1`. */
  isYaml11?: boolean | undefined;
}

/** A leaf that is written as its source spelled it: a moved `1.10` stays `1.10`. */
export class Verbatim {
  constructor(
    /** Without its tag, and fit to stand between brackets. */
    readonly source: string,
    readonly value: unknown,
    readonly spelling: Spelling = {},
  ) {}

  /** With its tag. */
  get text(): string {
    return this.tagged(this.source);
  }

  /** With its tag, for a place outside brackets. */
  get blockText(): string {
    return this.tagged(this.spelling.inBlock ?? this.source);
  }

  /** Whether `format` can take the text as it is. */
  suits(format: FormatName): boolean {
    return sameSyntax(this.spelling.format ?? format, format);
  }

  private tagged(text: string): string {
    return this.spelling.tag ? `${this.spelling.tag} ${text}`.trimEnd() : text;
  }
}

/** Whether two formats spell their values alike, as JSON and JSON Lines do. */
export function sameSyntax(one: FormatName, other: FormatName): boolean {
  return one === other || (one.startsWith("json") && other.startsWith("json"));
}
