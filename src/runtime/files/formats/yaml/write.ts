import type { ScalarTag, ToStringOptions } from "yaml";
import { PathError } from "../../../path/error.js";
import { parser } from "../../modules.js";
import { isAwkward, numberText, Verbatim } from "../values.js";

/** The package knows no way to write a scalar in a given spelling, other than a tag that claims it. */
function claim(identify: (value: unknown) => boolean, spell: (value: unknown) => string): ScalarTag {
  const stringify: ScalarTag["stringify"] = ({ value }) => spell(value);
  // Of several tags for one value, the package prefers those with a test.
  return { tag: "tag:typath,2026:own", default: true, test: /(?!)/, resolve: String, identify, stringify };
}

const SPELLED = claim(
  (value) => value instanceof Verbatim || (typeof value === "number" && isAwkward(value)),
  (value) => (value instanceof Verbatim ? value.text : numberText(value as number)),
);

// What YAML 1.1 takes for a line break or forbids, and a no-break space that would pass for indentation.
const UNPRINTABLE = /(?<=^"?)\u00a0|[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

/** Writes in JSON's quotes the strings that the package would not read back: `lines` finds those of several lines. */
function escaped(lines: RegExp): ScalarTag {
  return claim(
    (value) => typeof value === "string" && (lines.test(value) || value.search(UNPRINTABLE) >= 0),
    (value) =>
      JSON.stringify(value).replace(UNPRINTABLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`),
  );
}

/** The YAML of a storable value. Text that a YAML 1.1 reader would take for something else (`no`, `22:22`) is quoted. */
export function yamlText(value: unknown, options: ToStringOptions): string {
  const blocks = options.collectionStyle !== "flow" && options.blockQuote !== false;
  try {
    const document = new (parser("yaml").Document)(value, {
      aliasDuplicateObjects: false,
      compat: "yaml-1.1",
      customTags: (tags) => [SPELLED, escaped(blocks ? /^(?=\s)[^\n]*\n/ : /\n/), ...tags],
    });
    return document.toString({ lineWidth: 0, doubleQuotedMinMultiLineLength: Number.POSITIVE_INFINITY, ...options });
  } catch (error) {
    // The package takes several calls for each level.
    if (!(error instanceof RangeError && error.message.includes("stack"))) throw error;
    throw new PathError("limit", "Cannot write the data as YAML: it is nested too deep for the stack");
  }
}
