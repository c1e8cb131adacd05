import { bracketed, type Style } from "../files/formats/brackets.js";
import type { FormatName } from "../files/formats/format.js";
import { jsonStyle, stringifyJson } from "../files/formats/json/write.js";
import { stringify } from "../files/formats/stringify.js";
import { storable } from "../files/formats/values.js";
import { Verbatim } from "../files/formats/verbatim.js";
import { hasYaml11, inVersion, YAML_11_START } from "../files/formats/yaml/version.js";
import { isDate } from "../value/built-in.js";
import { fault } from "./fault.js";
import { type Run, show } from "./run.js";
import type { Color, Paint } from "./terminal.js";

/** The text of a string or a date; undefined for any other value. */
export function bareText(value: unknown): string | undefined {
  return typeof value === "string" ? value : isDate(value) ? value.toISOString() : undefined;
}

/** Any value on one line, for people to read: where JSON has no spelling, as for `NaN`, JavaScript's serves. */
export function inline(value: unknown): string {
  return bracketed(storable(value, "yaml"), jsonStyle(""));
}

function painted(style: Style, paint: Paint): Style {
  const colorOf = (value: unknown): Color => (typeof value === "string" ? "green" : value === null ? "gray" : "yellow");
  return {
    ...style,
    own: (value) => (value instanceof Verbatim ? paint(value.text, colorOf(value.value)) : undefined),
    key: (key) => paint(style.key(key), "blue"),
    leaf: (value) => paint(style.leaf(value), colorOf(value)),
  };
}

/** What comes before a YAML document. Spellings from under `%YAML 1.1` mean the same only under that directive. */
function documentStart(isYaml11: boolean, isFirst: boolean): string {
  if (isYaml11) return (isFirst ? "" : "...\n") + YAML_11_START;
  return isFirst ? "" : "---\n";
}

/** Returns the function that gives the text of each value in turn, with what separates it from the one before. */
export function printer(run: Run, format: FormatName = "json"): (value: unknown) => string {
  const compact = run.flags.has("compact");
  const unit = compact || format === "jsonl" ? "" : "  ";
  const style = run.paint && painted(jsonStyle(unit), run.paint);
  let count = 0;
  // The directive also holds for the documents after it.
  let isYaml11 = false;
  return (value) => {
    if (format === "json" || format === "jsonl") {
      return `${style ? bracketed(storable(value, "json"), style, "\n") : stringifyJson(value, unit)}\n`;
    }
    if (++count > 1 && format === "toml")
      fault("TOML holds one table, and there are several: select one, or use --to yaml");
    isYaml11 ||= format === "yaml" && hasYaml11(value);
    const start = format === "yaml" ? documentStart(isYaml11, count === 1) : "";
    return start + show(run, stringify(isYaml11 ? inVersion(value, true) : value, format, { indent: compact ? 0 : 2 }));
  };
}
