import type { ScalarTag, ToStringOptions } from "yaml";
import { parser } from "../modules.js";
import { isAwkward, numberText, Verbatim } from "../values.js";

// The package knows no way to write a number in a given spelling, other than a tag that claims it.
const SPELLED: ScalarTag = {
  tag: "tag:typath,2026:spelled",
  default: true,
  identify: (value) => value instanceof Verbatim || (typeof value === "number" && isAwkward(value)),
  resolve: (text) => text,
  stringify: ({ value }) => (value instanceof Verbatim ? value.text : numberText(value as number)),
};

/** The YAML of a storable value. Text that a YAML 1.1 reader would take for something else (`no`, `22:22`) is quoted. */
export function yamlText(value: unknown, options: ToStringOptions): string {
  const document = new (parser("yaml").Document)(value, {
    aliasDuplicateObjects: false,
    compat: "yaml-1.1",
    customTags: (tags) => [SPELLED, ...tags],
  });
  return document.toString({ lineWidth: 0, doubleQuotedMinMultiLineLength: Number.POSITIVE_INFINITY, ...options });
}
