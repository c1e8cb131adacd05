import type { Node, ScalarTag, ToStringOptions } from "yaml";
import { PathError } from "../../../path/error.js";
import { parser } from "../../modules.js";
import { formOf } from "../form.js";
import { isAwkward, isTable, numberText } from "../values.js";
import { Verbatim } from "../verbatim.js";
import { Placeholder } from "./placeholder.js";

type Context = Parameters<NonNullable<ScalarTag["stringify"]>>[1];

// What YAML 1.1 takes for a line break or forbids, and a no-break space where the reader takes it for a slip.
const UNPRINTABLE = /\u00a0(?<=^"?(?:[\w.-]+:)?.)|[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;

// What PyYAML takes for another type, though the package's own idea of YAML 1.1 does not.
const TYPED = /^(?:=|\d{4}-\d\d?-\d\d?(?:[Tt]| +)\d\d?:\d\d:\d\d(?:\.\d*)? *(?:Z|[-+]\d\d?(?::\d\d)?)?)$/;

/** What YAML 1.1 readers do not allow without quotes between brackets, or at the top of a document. */
export const BREAKS_FLOW = /[,[\]{}?]|^(:|---|\.\.\.)/;

/** The most characters of a key that needs no `?` before it. */
const LONGEST_PLAIN_KEY = 1000;

function markedIfLong(key: string): string {
  return key.length > LONGEST_PLAIN_KEY ? `? ${key}` : key;
}

/** A string in double quotes, on one line. */
export function quoted(text: string): string {
  return JSON.stringify(text).replace(UNPRINTABLE, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`);
}

/** A JSON number as YAML 1.1 has it, where `1e-7` is a string: an exponent needs a sign, and a point before it. */
export function yamlNumber(json: string): string {
  return json.replace(/^(-?\d+)(\.\d+)?(e)([-+])?/i, (_, whole, fraction = ".0", letter, sign = "+") =>
    [whole, fraction, letter, sign].join(""),
  );
}

/** Whether the package would write a string so that some reader gets another, or none. */
function needsEscapes(text: string, { inFlow, implicitKey, indent, options }: Context): boolean {
  if (text.search(UNPRINTABLE) >= 0) return true;
  // A block of text cannot start with a blank, and libyaml wants it indented at the top of a document too.
  if (text.includes("\n")) return inFlow || implicitKey || !options.blockQuote || indent === "" || /^\s/.test(text);
  if (text.includes("\t") || /^(---|\.\.\.)/.test(text)) return true;
  const wouldBeBare = implicitKey || options.defaultStringType === "PLAIN";
  return wouldBeBare && (TYPED.test(text) || (inFlow === true && /\?|^:/.test(text)));
}

function verbatimText({ text, blockText }: Verbatim, { inFlow, implicitKey, indent, options }: Context): string {
  if (inFlow || (indent === "" && !implicitKey) || (blockText.includes("\n") && !options.blockQuote)) return text;
  return blockText.replace(/\n(?=[^\n])/g, `\n${indent}`);
}

/** The package knows no way to write a scalar in a given spelling, other than a tag that claims it. */
function ownScalars(packageString: ScalarTag): ScalarTag {
  return {
    tag: "tag:typath,2026:own",
    default: true,
    // Of several tags for one value, the package prefers those with a test.
    test: /(?!)/,
    resolve: String,
    identify: (value) =>
      typeof value === "string" ||
      value instanceof Verbatim ||
      (typeof value === "number" && (isAwkward(value) || String(value).includes("e"))),
    stringify(item, context, ...callbacks) {
      const { value } = item;
      if (value instanceof Verbatim) return verbatimText(value, context);
      if (typeof value !== "string") return yamlNumber(numberText(value as number));
      const text = needsEscapes(value, context)
        ? quoted(value)
        : (packageString.stringify?.(item, context, ...callbacks) as string);
      // Outside brackets, the package sees to this.
      return context.inFlow && context.implicitKey ? markedIfLong(text) : text;
    },
  };
}

/** The syntax tree of a storable value, with the form of each container. */
function toNode(value: unknown): Node {
  const { Pair, Scalar, YAMLMap, YAMLSeq } = parser("yaml");
  const { tag, isFlow, keys } = formOf(value);
  if (isFlow || value instanceof Placeholder) return new Scalar(new Verbatim(flowText(value), value));
  if (Array.isArray(value)) return Object.assign(new YAMLSeq(), { tag, items: value.map(toNode) });
  if (!isTable(value)) return new Scalar(value);
  const items = Object.entries(value).map(([key, item]) => {
    const spelling = keys?.get(key);
    const name = spelling === undefined ? key : new Verbatim(flowKey(key, spelling), key, { inBlock: spelling });
    return new Pair(new Scalar(name), toNode(item));
  });
  return Object.assign(new YAMLMap(), { tag, items });
}

/** The YAML of a storable value. Text that a YAML 1.1 reader would take for something else (`no`, `22:22`) is quoted. */
export function yamlText(value: unknown, options: ToStringOptions): string {
  try {
    const document = new (parser("yaml").Document)(toNode(value), {
      compat: "yaml-1.1",
      customTags: (tags) => [ownScalars(tags.find(isStringTag) as ScalarTag), ...tags],
    });
    return document.toString({ lineWidth: 0, doubleQuotedMinMultiLineLength: Number.POSITIVE_INFINITY, ...options });
  } catch (error) {
    // The package takes several calls for each level.
    if (!(error instanceof RangeError && error.message.includes("stack"))) throw error;
    throw new PathError("limit", "Cannot write the data as YAML: it is nested too deep for the stack");
  }
}

function isStringTag(tag: unknown): boolean {
  return (tag as ScalarTag).tag === "tag:yaml.org,2002:str";
}

/** A key as it may stand between braces. `spelling` is how its own file had it. */
export function flowKey(key: string, spelling?: string): string {
  const isBare = spelling === key && !/^[[{]/.test(key);
  const text = spelling === undefined || (isBare && BREAKS_FLOW.test(key)) ? flowText(key) : spelling;
  return markedIfLong(text);
}

/** A storable value on one line, as it may stand between brackets. */
export function flowText(value: unknown, options: ToStringOptions = {}): string {
  if (value instanceof Verbatim) return value.text;
  if (value instanceof Placeholder) return String(value);
  const { tag, keys } = formOf(value);
  const lead = tag ? `${tag} ` : "";
  if (Array.isArray(value)) return `${lead}[${value.map((item) => flowText(item, options)).join(", ")}]`;
  if (!isTable(value)) {
    return yamlText([value], { collectionStyle: "flow", flowCollectionPadding: false, ...options }).slice(1, -2);
  }
  const pairs = Object.entries(value).map(
    ([key, item]) => `${flowKey(key, keys?.get(key))}: ${flowText(item, options)}`,
  );
  return pairs.length > 0 ? `${lead}{ ${pairs.join(", ")} }` : `${lead}{}`;
}
