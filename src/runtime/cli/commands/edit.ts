import type { FormatName } from "../../files/formats/format.js";
import { parseLenient } from "../../files/formats/json/read.js";
import { parseDocuments, parseOne } from "../../files/formats/parse.js";
import { Verbatim } from "../../files/formats/verbatim.js";
import { yamlNumber } from "../../files/formats/yaml/write.js";
import { parse } from "../../query/parse.js";
import { type Flag, outputFormat } from "../arguments.js";
import { EditRun } from "../edit-run.js";
import { encoder, wholeText } from "../editor.js";
import { fault, isBadText } from "../fault.js";
import { checkInPlace, editInPlace } from "../in-place.js";
import { type Input, inputsOf } from "../input.js";
import type { Pieces } from "../output.js";
import { jsonArgument, parametersFor } from "../parameters.js";
import { type Planner, planAppend, planRemove, planSet } from "../patches.js";
import { printer } from "../print.js";
import { type Command, type Run, show } from "../run.js";
import { batchFor } from "../spelling.js";

type ValueIn = (format: FormatName) => unknown;

const DATE = /^\d{4}-\d\d-\d\d(T[\d:.]+(Z|[-+]\d\d:\d\d)?)?$/;

/** JSON has no way to spell one of TOML's dates. In the other formats, it is the text that was typed. */
function typedDate(text: string): ValueIn {
  try {
    const { date } = parseOne(`date = ${text}`, "toml").value as { date: Date };
    return (format) => (format === "toml" ? new Verbatim(text, date) : text);
  } catch (error) {
    if (!isBadText(error)) throw error;
    return fault("The value is no valid date: for text, pass --string");
  }
}

/** The value to write. Its numbers keep the spelling that they were typed in: `1.10` is not written `1.1`. */
function typedValue(text: string, run: Run): ValueIn {
  if (run.flags.has("string")) return () => text;
  if (DATE.test(text)) return typedDate(text);
  jsonArgument(text, "The value", `for text, pass --string, or put it in quotes: '"text"'`);
  const withNumbers = (spell: (source: string) => string): unknown =>
    parseLenient(
      text,
      (_, reason) => fault(reason),
      (source, value) => (typeof value === "number" ? new Verbatim(spell(source), value) : value),
    );
  const [inYaml, asTyped] = [withNumbers(yamlNumber), withNumbers(String)];
  return (format) => (format === "yaml" ? inYaml : asTyped);
}

/** The edited inputs as one output. Only `--compact` and another format have the data written anew. */
async function* printEdited(edits: EditRun, inputs: Input[], run: Run): Pieces {
  const to = outputFormat(run);
  let print: ((value: unknown) => string) | undefined;
  let endsLine = true;
  for (const [index, input] of inputs.entries()) {
    const encode = encoder(input.name);
    if (!endsLine) yield "\n";
    for await (const edited of edits.edit(input)) {
      const { format } = edited;
      if (run.flags.has("compact") || (to ?? format) !== format) {
        print ??= printer(run, to ?? format);
        const batch = { ...edited, text: edited.result, values: parseDocuments(edited.result, format) };
        yield batchFor(to ?? format, batch, input.name)
          .values.map(print)
          .join("");
        continue;
      }
      const result = wholeText(run, edited);
      if (inputs.length === 1 && !run.onTerminal) yield encode({ ...edited, result, surround: undefined });
      else {
        const needsMarker = index > 0 && format === "yaml" && !/^(\s*#.*\n)*\s*---\s/.test(result);
        yield (needsMarker ? "---\n" : "") + show(run, result);
        if (result) endsLine = result.endsWith("\n");
      }
    }
  }
  if (!endsLine) yield "\n";
}

function editing(planner: Planner, takesValue: boolean): Command {
  const flags: Flag[] = ["to", "compact", "slurp", "arg", "argjson", "in-place"];
  const fixed = takesValue ? 2 : 1;
  return {
    usage: `<query> ${takesValue ? "<value> " : ""}[file…]`,
    takes: [fixed, Number.POSITIVE_INFINITY],
    flags: takesValue ? [...flags, "string", "create"] : flags,
    async *run(run) {
      const [query, text] = run.operands as [string, string];
      const parameters = parametersFor(query, run);
      const valueIn = takesValue ? typedValue(text, run) : undefined;
      const request = { plan: parse(query), parameters, create: run.flags.has("create") };
      const edits = new EditRun(run, request, takesValue, (document, format) =>
        planner(document, {
          ...request,
          value: valueIn?.(format),
          isYamlList: format === "yaml" && run.flags.has("slurp"),
        }),
      );
      const inputs = inputsOf(run.operands.slice(fixed), run);
      if (run.flags.has("in-place")) {
        checkInPlace(run, inputs);
        for (const input of inputs) await editInPlace(input, () => edits.edit(input));
      } else yield* printEdited(edits, inputs, run);
      edits.report();
    },
  };
}

export const set: Command = editing(planSet, true);
export const append: Command = editing(planAppend, true);
export const remove: Command = editing(planRemove, false);
