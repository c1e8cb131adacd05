import type { Scalar, ScalarTag, Schema } from "yaml";
import { parser } from "../../modules.js";
import { toInteger } from "../values.js";

const CORE = "tag:yaml.org,2002:";
const TYPES = new Set(["int", "float", "bool", "null"].map((name) => CORE + name));

let spellings: Schema["tags"] | undefined;

/** The value of `text` in any spelling that YAML 1.1 or 1.2 has for a type. */
function resolve(text: string, type: string): unknown {
  const { Schema, isScalar } = parser("yaml");
  spellings ??= ["core", "yaml-1.1"].flatMap((schema) => new Schema({ schema }).tags);
  const tag = spellings.find((each) => each.tag === type && each.test?.test(text)) as ScalarTag | undefined;
  const value = tag?.resolve(text, () => {}, { intAsBigInt: true });
  return isScalar(value) ? value.value : value;
}

/** The package leaves `!!float 1` and `!!bool yes` strings, since it would not give them those types without the tag. */
function retype(text: string, type: string): unknown {
  const value = resolve(text, type);
  if (value !== undefined) return value;
  const integer = type === `${CORE}float` ? resolve(text, `${CORE}int`) : undefined;
  return integer === undefined ? text : Number(integer);
}

/** A scalar's value. */
export function scalarValue({ value: read, tag }: Scalar): unknown {
  const value = typeof read === "string" && tag !== undefined && TYPES.has(tag) ? retype(read, tag) : read;
  return typeof value === "bigint" ? toInteger(value) : value;
}
