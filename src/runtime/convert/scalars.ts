import type { Check } from "../../types/convert/check.js";

function isNumber(value: unknown): value is number {
  return typeof value === "number" && !Number.isNaN(value);
}

/** A string, number, boolean or bigint as the text that `coerce` reads; "" for anything else. */
export function textOf(value: unknown): string {
  const isScalar =
    typeof value === "string" || isNumber(value) || typeof value === "boolean" || typeof value === "bigint";
  return isScalar ? `${value}`.trim() : "";
}

/** The number that decimal `text` spells, else `value`. `Number` alone would also take "", "0x10" and "Infinity". */
function numberOr(value: unknown, text: string): unknown {
  return /^[\d.e+-]+$/i.test(text) && Number.isFinite(Number(text)) ? Number(text) : value;
}

export const toText: Check<string> = (value, fail, text) => {
  if (typeof value === "string") return value;
  if (!text) fail("a string");
  return text;
};

export const toNumber: Check<number> = (value, fail, text) => {
  const number = numberOr(value, text);
  if (isNumber(number)) return number;
  fail("a number");
  return 0;
};

export const toInt: Check<number> = (value, fail, text) => {
  const number = numberOr(value, text);
  if (!isNumber(number)) fail("an integer");
  else if (Number.isSafeInteger(number)) return number;
  else fail("an integer", number % 1 ? "a fraction" : "out of range");
  return 0;
};

export const toBigint: Check<bigint> = (value, fail, text) => {
  if (typeof value === "bigint") return value;
  // A number past 2^53 has lost digits already, so only a string is taken digit for digit.
  if (typeof value === "string" && /^[+-]?\d+$/.test(text)) return BigInt(text);
  return BigInt(toInt(value, fail, text));
};

export const toBoolean: Check<boolean> = (value, fail, text) => {
  if (typeof value === "boolean") return value;
  if (/^(true|yes|on|1)$/i.test(text)) return true;
  if (!/^(false|no|off|0)$/i.test(text)) fail("a boolean");
  return false;
};

/** The check that gives the option that a value is or spells. */
export function toOption(options: readonly unknown[]): Check<unknown> {
  return (value, fail, text) => {
    if (options.includes(value)) return value;
    const spelt = options.find((option) => text && (String(option) === text || option === numberOr(value, text)));
    if (spelt != null) return spelt;
    fail(`one of ${options.map(String).join(", ")}`);
    return options[0];
  };
}
