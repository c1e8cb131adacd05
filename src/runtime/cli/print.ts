import { bracketed, type Style } from "../files/formats/brackets.js";
import type { FormatName } from "../files/formats/format.js";
import { jsonStyle, stringifyJson } from "../files/formats/json/write.js";
import { stringify } from "../files/formats/stringify.js";
import { storable } from "../files/formats/values.js";
import { fault } from "./fault.js";
import { type Run, show } from "./run.js";
import type { Paint } from "./terminal.js";

/** The text of a string or a date; undefined for any other value. */
export function bareText(value: unknown): string | undefined {
  return typeof value === "string" ? value : value instanceof Date ? value.toISOString() : undefined;
}

/** Any value on one line, for people to read: where JSON has no spelling, as for `NaN`, JavaScript's serves. */
export function inline(value: unknown): string {
  return bracketed(storable(value, "yaml"), jsonStyle(""));
}

function painted(style: Style, paint: Paint): Style {
  return {
    ...style,
    key: (key) => paint(style.key(key), "blue"),
    leaf: (value) => paint(style.leaf(value), typeof value === "string" ? "green" : value === null ? "gray" : "yellow"),
  };
}

/** Returns the function that gives the text of each value in turn, with what separates it from the one before. */
export function printer(run: Run, format: FormatName = "json"): (value: unknown) => string {
  const [raw, compact] = [run.flags.has("raw"), run.flags.has("compact")];
  const unit = compact || format === "jsonl" ? "" : "  ";
  const style = run.paint && painted(jsonStyle(unit), run.paint);
  let count = 0;
  return (value) => {
    const text = raw ? bareText(value) : undefined;
    if (text !== undefined) return `${show(run, text)}\n`;
    if (format === "json" || format === "jsonl") {
      return `${style ? bracketed(storable(value, "json"), style, "\n") : stringifyJson(value, unit)}\n`;
    }
    if (++count > 1 && format === "toml")
      fault("TOML holds one table, and there are several: select one, or use --to yaml");
    return (count > 1 ? "---\n" : "") + show(run, stringify(value, format, { indent: compact ? 0 : 2 }));
  };
}
