import { PathError } from "../../path/error.js";
import { spell } from "../../path/format.js";
import { toPointer } from "../../path/pointer.js";
import { follow, reaches } from "../../path/step.js";
import { diff } from "../../tree/diff.js";
import type { PatchOperation } from "../../tree/to-patch.js";
import { cite, type Fail, failIn, type Origin, positionAt } from "../error.js";
import { outlineText } from "../formats/documents.js";
import { type FormatName, LABELS } from "../formats/format.js";
import { offsetOf } from "../formats/locate.js";
import { entryAt, itemOf, type Outline, type TextOutline } from "../formats/outline.js";
import { parseDocuments } from "../formats/parse.js";
import { spelled } from "../formats/spelled.js";
import { cleanText } from "../input/encoding.js";
import { isRespelled, placesWhere, plain } from "./compare.js";
import { Draft } from "./draft.js";
import { carryOut, type ExactPlan, type Goal, type Plan } from "./goal.js";
import { jsonWriter } from "./json.js";
import { LastLine } from "./last-line.js";
import { Reconciler } from "./reconcile.js";
import { TomlWriter } from "./toml.js";
import type { Writer } from "./writer.js";
import { YamlWriter } from "./yaml.js";

type Keys = (string | number)[];

/** How a text is edited. */
export interface EditOptions extends Origin {
  format: FormatName;
  /** Allows an edit to a YAML anchor, and is told the other places that change with it. */
  onShared?: (paths: string[]) => void;
  /** Is told each place that got a new value and kept its YAML tag. */
  onKeptTag?: (path: string, tag: string) => void;
  /** Allows a comment to go with a value that is replaced, and is told the place of the first. */
  onLostComment?: (where: string) => void;
}

function isNoText(value: unknown): boolean {
  return value === null || (typeof value !== "string" && typeof value !== "object");
}

/** Whether the value at `keys` is written elsewhere, at an anchor. */
function isBorrowed(documents: Outline, keys: Keys): boolean {
  let node = documents;
  for (const key of keys) {
    const entry = entryAt(node, key);
    const merges = node.kind === "table" && node.entries.some((each) => each.key === undefined);
    if (entry?.value.kind === "alias" || (merges && !(entry && node.entries.includes(entry)))) return true;
    if (!entry) return false;
    node = entry.value;
  }
  return false;
}

/** One round of writing, and of reading the result back: no text is returned whose data is not the goal. */
class Pass {
  private readonly lastLine: LastLine;
  private readonly exact: boolean;
  private readonly text: string;
  private readonly outline: TextOutline;
  private readonly goal: Goal;
  private readonly fail: Fail;
  private keptTags: Reconciler["keptTags"] = [];

  constructor(
    private readonly source: string,
    plan: Plan | ExactPlan,
    private readonly options: EditOptions,
    private readonly isFirst: boolean,
  ) {
    const { format } = options;
    this.exact = "derive" in plan;
    this.lastLine = new LastLine(source, format);
    this.text = this.lastLine.closed;
    this.outline = outlineText(this.text, format, options);
    if (format === "yaml" && !("list" in plan) && this.outline.values.length === 0) {
      const end = this.text.length;
      this.outline.values.push(null);
      this.outline.documents.entries.push(itemOf({ kind: "leaf", start: end, end, entries: [] }));
    }
    this.goal = carryOut(plan, this.outline, this.text, format);
    this.fail = failIn(this.text, LABELS[format], options, "edit");
  }

  /** The edited text. A YAML block of text does not fit everywhere, so there is a second try without. */
  run(): string {
    const result = this.attempt(true) ?? (this.options.format === "yaml" ? this.attempt(false) : undefined);
    if (result !== undefined) return result;
    // Under a tag such as `!Ref`, every scalar is read as a string.
    const blocked = this.keptTags.find(({ keys }) => isNoText(plain(follow(this.goal.after, keys))));
    if (blocked) {
      const reason = `"${spell(blocked.keys.slice(1))}" has the tag ${blocked.tag}, under which only text can stand`;
      this.refuse(blocked.keys, `${reason}; remove the entry before this change, or make it by hand`);
    }
    return this.refuseChange("the change cannot be written without disturbing other data; make it by hand");
  }

  private refuseChange(reason: string): never {
    const [change] = diff(plain(this.goal.before), plain(this.goal.after));
    return this.refuse(change?.keys ?? [], reason);
  }

  private refuse(keys: Keys, reason: string): never {
    return this.fail(offsetOf(this.outline.documents, keys).offset, reason, "refused", keys.slice(1));
  }

  private attempt(blockText: boolean): string | undefined {
    const { exact } = this;
    const { format, name, base, onKeptTag, onLostComment } = this.options;
    const { documents, comments } = this.outline;
    const draft = new Draft(this.text, comments);
    const writer: Writer =
      format === "yaml"
        ? new YamlWriter(draft, blockText)
        : format === "toml"
          ? new TomlWriter(draft)
          : jsonWriter(draft, format === "jsonl");
    const reconciler = new Reconciler(draft, writer, this.fail, { defers: this.isFirst && !exact, exact });
    const { before, after, trace } = this.goal;
    const site = { entry: itemOf(documents), parent: documents, keys: [] };
    if (!Array.isArray(after)) this.refuse([], "the documents of a text are a list, and stay one");
    reconciler.reconcile(site, before, after, trace, true);
    this.keptTags = reconciler.keptTags;
    writer.finish?.();
    const lost = draft.lostComment();
    if (lost && !onLostComment)
      this.fail(
        lost.start,
        "the edit would drop this comment; move or delete it, or remove its entry first",
        "refused",
      );
    const rendered = draft.render(this.lastLine.eol);
    const isSame = rendered === this.text && reconciler.deferred.length === 0;
    const result = isSame ? this.source : this.verify(this.lastLine.reopen(rendered), reconciler.deferred);
    if (result === undefined) return undefined;
    if (lost) onLostComment?.(cite(positionAt(this.text, lost.start, base), name));
    for (const { keys, tag } of this.keptTags) onKeptTag?.(spell(keys.slice(1)), tag);
    return result;
  }

  private verify(result: string, deferred: Keys[]): string | undefined {
    const { format, onShared } = this.options;
    let actual: unknown;
    try {
      actual = plain(parseDocuments(result, format));
    } catch (error) {
      if (!(error instanceof PathError) || error.code === "limit") throw error;
      if (error.message.includes("no anchor")) {
        this.refuseChange("the edit removes an anchor that is still in use; change its aliases first");
      }
      return undefined;
    }
    if (this.exact) return this.settle(result, actual);
    const waiting = new Map(deferred.map((keys) => [spell(keys), keys]));
    const pending = new Set<Keys>();
    const shared: Keys[] = [];
    for (const { keys } of diff(actual, plain(this.goal.after))) {
      const asked = keys.map((_, depth) => waiting.get(spell(keys.slice(0, depth + 1)))).find(Boolean);
      if (asked) pending.add(asked);
      else shared.push(keys);
    }
    if (shared[0]) {
      const { documents } = outlineText(result, format);
      if (!shared.every((keys) => isBorrowed(documents, keys))) return undefined;
      const paths = shared.map((keys) => spell(keys.slice(1)));
      const others = paths.length > 1 ? ` and ${paths.length - 1} more` : "";
      const advice = "make the same change there too, or change only a place that uses the anchor";
      if (!onShared)
        this.refuse(shared[0], `through an anchor, the edit would also change "${paths[0]}"${others}; ${advice}`);
      onShared(paths);
    }
    if (pending.size === 0) return result;
    const { after } = this.goal;
    const list = [...pending].map((keys): PatchOperation => {
      const path = toPointer(keys);
      if (!reaches(after, keys)) return { op: "remove", path };
      return { op: reaches(actual, keys) ? "replace" : "add", path, value: follow(after, keys) };
    });
    return new Pass(result, { list }, this.options, false).run();
  }

  /** Where a change to an anchor has spread against an exact plan, another pass writes those places out. */
  private settle(result: string, actual: unknown): string | undefined {
    const { format } = this.options;
    const after = this.goal.after as unknown[];
    const astray = diff(actual, plain(after)).map(({ keys }) => keys);
    if (format !== "yaml") return astray.length === 0 ? result : undefined;
    const outline = outlineText(result, format);
    const places = astray.concat(placesWhere(spelled(outline, result, format, true), after, isRespelled));
    if (places.length === 0) return result;
    if (!places.every((keys) => isBorrowed(outline.documents, keys))) return undefined;
    return new Pass(result, { derive: () => after }, this.options, false).run();
  }
}

/** A text with a plan carried out, and all else as it was: its byte-order mark and line ends too. */
export function rewrite(source: string, plan: Plan | ExactPlan, options: EditOptions): string {
  const clean = cleanText(source);
  const mark = source.slice(0, source.length - clean.length);
  const result = new Pass(clean, plan, options, true).run();
  return mark + (source.includes("\r") && !source.includes("\n") ? result.replaceAll("\n", "\r") : result);
}
