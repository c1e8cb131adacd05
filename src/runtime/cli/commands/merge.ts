import { Overlay } from "../../files/edit/overlay.js";
import { rewrite } from "../../files/edit/rewrite.js";
import { outlineText } from "../../files/formats/documents.js";
import type { FormatName } from "../../files/formats/format.js";
import { storable } from "../../files/formats/values.js";
import { hasYaml11, inVersion } from "../../files/formats/yaml/version.js";
import type { Batch } from "../../files/input/stream.js";
import { PathError } from "../../path/error.js";
import { outputFormat } from "../arguments.js";
import { type Edited, encoder, wholeText } from "../editor.js";
import { fault } from "../fault.js";
import { checkInPlace, editInPlace } from "../in-place.js";
import { batchesOf, filled, type Input, inputsOf, readWhole } from "../input.js";
import { printer } from "../print.js";
import { type Command, type Run, show } from "../run.js";
import { noteDroppedTag, spelledIn } from "../spelling.js";
import { warn } from "../terminal.js";

/** The first document of a merge, in its text, and all that is laid over it. */
interface Layers {
  /** Undefined where there is no text to edit: in JSON Lines, and before the first input has been read. */
  first: Batch | undefined;
  overlay: Overlay;
  formats: Set<FormatName>;
}

/** A document that is empty, or just `false`, `0` or `""`, must not wipe out the others. */
function contributions(batch: Batch, name: string): unknown[] {
  return spelledIn(batch, name).filter((_, index) => batch.values[index]);
}

/** A YAML batch up to the end of its first document that holds something. */
function firstDocument(batch: Batch): Batch {
  const count = batch.values.findIndex(Boolean) + 1;
  if (count === 0 || filled(batch).length < 2) return batch;
  const end = outlineText(batch.text, "yaml").documents.entries[count - 1]?.end as number;
  const text = batch.text.slice(0, batch.text.indexOf("\n", end) + 1);
  return { ...batch, text, values: batch.values.slice(0, count) };
}

async function readLayers(inputs: Input[], startsWithFirst: boolean): Promise<Layers> {
  const layers: Layers = { first: undefined, overlay: new Overlay(), formats: new Set() };
  let isFirst = startsWithFirst;
  for (const input of inputs) {
    for await (const batch of batchesOf(input, true)) {
      const { format, values } = batch;
      layers.formats.add(format);
      const isText = isFirst && (format === "yaml" || format === "toml" || (format === "json" && values.length === 1));
      if (isText) layers.first = firstDocument(batch);
      const documents = isText && filled(batch).length < 2 ? [] : contributions(batch, input.name);
      for (const document of documents.slice(isText ? 1 : 0)) layers.overlay.add(document);
      isFirst = false;
    }
  }
  return layers;
}

/** The text of the first input with all else merged into it. */
function edited(first: Batch, overlay: Overlay, name: string): Edited {
  const { text, format, base, values } = first;
  if (overlay.value === undefined) return { ...first, result: text };
  const at = Math.max(0, values.findIndex(Boolean));
  const fitted = (document: unknown): Overlay =>
    overlay.map((value) =>
      storable(format === "yaml" ? inVersion(value, hasYaml11(document)) : value, format, { isEdit: true }),
    );
  const derive = (documents: unknown[]): unknown[] =>
    documents.map((document, index) => (index === at ? fitted(document).over(document) : document));
  const onLostComment = (where: string): void => warn(`${where}: this comment goes with the value that is replaced`);
  const result = rewrite(text, { derive }, { format, name, base, onLostComment });
  if (format !== "yaml") noteDroppedTag(overlay.value, undefined);
  return { ...first, result };
}

async function mergeInPlace(run: Run, [input, ...others]: [Input, ...Input[]]): Promise<void> {
  checkInPlace(run, [input]);
  if (others.length === 0) fault("merge --in-place changes the first file, so it needs a second");
  const { overlay } = await readLayers(others, false);
  await editInPlace(input, async function* () {
    const first = await readWhole([input], true);
    if (filled(first).length > 1) fault(`${input.name} holds several documents, which a merge would make into one`);
    yield edited(first, overlay, input.name);
  });
}

/** `edited`, or undefined where the text cannot take the change, so that the data has to be written anew. */
function tryEdit(first: Batch, overlay: Overlay, name: string): Edited | undefined {
  try {
    return edited(first, overlay, name);
  } catch (error) {
    const isTooLarge = error instanceof PathError && error.code === "limit";
    if (!isTooLarge && !(error instanceof PathError && error.message.startsWith("Cannot edit"))) throw error;
    if (first.surround) throw error;
    warn(`${name} is written anew, without its comments and layout. ${error.message}`);
    return undefined;
  }
}

export const merge: Command = {
  usage: "<file…>",
  takes: [1, Number.POSITIVE_INFINITY],
  flags: ["to", "compact", "in-place"],
  async *run(run) {
    const inputs = inputsOf(run.operands, run) as [Input, ...Input[]];
    if (run.flags.has("in-place")) return await mergeInPlace(run, inputs);
    const { name } = inputs[0];
    const { first, overlay, formats } = await readLayers(inputs, true);
    const [shared] = formats.size === 1 || first?.surround ? formats : [];
    const format = outputFormat(run) ?? shared ?? "json";
    const isEdit = first?.format === format && !run.flags.has("compact");
    const edit = isEdit && (overlay.value !== undefined || first.values.some(Boolean)) && tryEdit(first, overlay, name);
    if (edit) {
      const text = wholeText(run, edit);
      if (run.onTerminal) yield show(run, text.endsWith("\n") ? text : `${text}\n`);
      else yield encoder(name)({ ...edit, result: text, surround: undefined });
      return;
    }
    const merged = overlay.over(first && contributions(first, name)[0]) ?? {};
    if (format !== "yaml") noteDroppedTag(merged, undefined);
    yield printer(run, format)(merged);
  },
};
