import type { Plan } from "../files/edit/goal.js";
import { rewrite } from "../files/edit/rewrite.js";
import type { FormatName } from "../files/formats/format.js";
import { isMarkdown, joinFrontMatter } from "../files/formats/front-matter.js";
import { encode } from "../files/input/encoding.js";
import type { Batch } from "../files/input/stream.js";
import { PathError } from "../path/error.js";
import type { PatchOperation } from "../tree/to-patch.js";
import { outputFormat } from "./arguments.js";
import { fault } from "./fault.js";
import { batchesOf, filled, type Input, readWhole } from "./input.js";
import type { Run } from "./run.js";
import { warn } from "./terminal.js";

/** A batch, and its text as edited. */
export interface Edited extends Batch {
  result: string;
}

/** Makes one edit to any number of inputs. */
export class Editor {
  /** The inputs with a match. One that is edited anew may have lost its match to another run. */
  readonly matched = new Set<Input>();
  /** The first document, to explain a query without a match. */
  first: unknown;
  private keptTag = false;

  constructor(
    private readonly planner: (document: unknown, format: FormatName) => PatchOperation[],
    private readonly slurp: boolean,
  ) {}

  async *edit(input: Input): AsyncGenerator<Edited> {
    this.matched.delete(input);
    // An empty YAML or TOML file is a document to fill, and so is front matter.
    const { name, format } = input;
    const quiet = this.slurp || format === "yaml" || format === "toml" || isMarkdown(name, format);
    for await (const batch of this.slurp ? [await readWhole([input], quiet)] : batchesOf(input, quiet)) {
      try {
        yield { ...batch, result: this.rewrite(batch, input) };
      } catch (error) {
        if (error instanceof PathError && !error.message.includes(` at ${input.name}:`)) {
          error.message = `${input.name}: ${error.message}`;
        }
        throw error;
      }
    }
  }

  private rewrite(batch: Batch, input: Input): string {
    const { name } = input;
    const { values, text, format, base } = batch;
    const plan = this.plan(batch);
    this.first ??= this.slurp ? values : values[0];
    if ("list" in plan ? plan.list.length === 0 : !plan.each.some(Boolean)) return text;
    this.matched.add(input);
    const onShared = ([path, ...others]: string[]): void =>
      warn(`${name}: through an anchor, this also changes ${path}${others[0] ? ` and ${others.length} more` : ""}`);
    const onKeptTag = (path: string, tag: string): void => {
      if (!this.keptTag) warn(`${name}: ${path || "."} keeps its tag ${tag}; to drop the tag, remove the entry first`);
      this.keptTag = true;
    };
    return rewrite(text, plan, { format, name, base, onShared, onKeptTag });
  }

  private plan(batch: Batch): Plan {
    if (this.slurp) return { list: this.planner(batch.values, batch.format) };
    const isYaml = batch.format === "yaml";
    const isBlank = isYaml && filled(batch).length === 0;
    const each = (isBlank ? [null] : batch.values).map((document) => {
      // An empty document among others is only a stray `---`.
      const patch = isYaml && !isBlank && document === null ? [] : this.planner(document, batch.format);
      return patch.length > 0 ? patch : undefined;
    });
    return { each };
  }
}

/** What is printed for an edited batch: all of a Markdown file, unless the output is to have a format. */
export function wholeText(run: Run, { result, surround, format }: Edited): string {
  return surround && !outputFormat(run) ? joinFrontMatter(result, surround, format) : result;
}

/** Returns the function that gives each edited batch of one input the encoding that the input has. */
export function encoder(name: string): (edited: Edited) => Uint8Array {
  let [started, wroteUtf8] = [false, false];
  return ({ result: data, surround, format, encoding = { name: "utf-8", bom: false } }) => {
    const result = surround ? joinFrontMatter(data, surround, format) : data;
    // A stream shows that it is Windows-1252 only with its first such character.
    if (wroteUtf8 && encoding.name !== "utf-8") fault(`${name} is not UTF-8 further on: save it as UTF-8 first`);
    const bytes = encode(result, { name: encoding.name, bom: encoding.bom && !started }, name);
    wroteUtf8 ||= encoding.name === "utf-8" && bytes.length !== result.length;
    started = true;
    return bytes;
  };
}
