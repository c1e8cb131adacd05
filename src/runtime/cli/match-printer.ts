import type { FormatName } from "../files/formats/format.js";
import { option, outputFormat } from "./arguments.js";
import { fault } from "./fault.js";
import { childrenOf, gather, type Match, spelledValue } from "./match.js";
import { noteTagOf, rawText, withNumberSpellings } from "./match-text.js";
import { printer } from "./print.js";
import { type Run, show } from "./run.js";
import { compileTemplate } from "./template.js";
import { warn } from "./terminal.js";

/** Gives the text of each match of `get`, by the flags. */
export class MatchPrinter {
  /** Whether the matches need their keys. */
  readonly showsPlace: boolean;
  private readonly fill: ((match: Match) => string) | undefined;
  private readonly format: FormatName;
  private readonly write: (value: unknown) => string;
  private readonly flags: Record<"raw" | "expand" | "keys", boolean>;
  private foundKeys = false;

  constructor(
    private readonly run: Run,
    parameters: Record<string, unknown>,
  ) {
    const text = option(run, "template");
    const template = text === undefined ? undefined : compileTemplate(text, parameters);
    this.flags = { raw: run.flags.has("raw"), expand: run.flags.has("expand"), keys: run.flags.has("keys") };
    if (template && this.flags.keys)
      fault("--keys does not go with --template: use --expand, and {$key} in the template");
    this.fill = template?.fill;
    this.showsPlace = template?.showsPlace ?? false;
    this.format = outputFormat(run) ?? "json";
    this.write = printer(run, this.format);
  }

  print(match: Match): string {
    const children = this.flags.expand ? childrenOf(match) : undefined;
    return children ? children.map((child) => this.one(child)).join("") : this.one(match);
  }

  /** Under `--slurp`, the matches of all documents as one array, or their keys as one. */
  printGathered(matches: Match[]): string {
    // Expanded again, each match is where it was.
    if (this.flags.expand) return matches.map((match) => this.one(match)).join("");
    return this.flags.keys ? this.write(matches.flatMap((match) => this.keysOf(match))) : this.one(gather(matches));
  }

  /** Says so if there were matches, but none that can have keys. */
  report(): void {
    if (!this.flags.keys || this.foundKeys) return;
    this.run.status = 1;
    warn("--keys needs an object or an array, and no match is one");
  }

  private one(match: Match): string {
    const { raw, keys } = this.flags;
    if (this.fill) return this.line(this.fill(match));
    if (keys)
      return this.keysOf(match)
        .map((key) => (raw ? this.line(String(key)) : this.write(key)))
        .join("");
    const text = raw ? rawText(match) : undefined;
    if (text !== undefined || this.format !== "yaml") noteTagOf(match);
    if (text !== undefined) return this.line(text);
    if (this.format === "yaml" || this.format === "toml") return this.write(spelledValue(match));
    return this.write(raw ? withNumberSpellings(match) : match.value);
  }

  private keysOf(match: Match): PropertyKey[] {
    const children = childrenOf(match);
    this.foundKeys ||= children !== undefined;
    return (children ?? []).map(({ keys }) => keys.at(-1) as PropertyKey);
  }

  private line(text: string): string {
    return `${show(this.run, text)}\n`;
  }
}
