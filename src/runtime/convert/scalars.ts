import type { Check } from "../../types/convert/check.js";

/** A string, number, boolean or bigint as the text that `coerce` reads; "" for anything else. */
export function textOf(value: unknown): string {
  return (typeof value === "number" && !Number.isNaN(value)) ||
    typeof value === "boolean" ||
    typeof value === "bigint" ||
    typeof value === "string"
    ? `${value}`.trim()
    : "";
}

/** The number that decimal `text` spells, else `value`. `+text` alone would also take "", "0x10" and "Infinity". */
function numberOf(value: unknown, text: string): unknown {
  return /^[\d.e+-]+$/i.test(text) && Number.isFinite(+text) ? +text : value;
}

export const toText: Check<string> = (value, fail, text) =>
  typeof value === "string" ? value : text || (fail("a string") ?? "");

export const toNumber: Check<number> = (value, fail, text) => {
  value = numberOf(value, text);
  return typeof value === "number" && !Number.isNaN(value) ? value : (fail("a number") ?? 0);
};

export const toInt: Check<number> = (value, fail, text) => {
  value = numberOf(value, text);
  return Number.isSafeInteger(value)
    ? (value as number)
    : (fail(
        "an integer",
        typeof value === "number" && !Number.isNaN(value) && (value % 1 ? "a fraction" : "out of range"),
      ) ?? 0);
};

// A number past 2^53 has lost digits already, so only a string is taken digit for digit.
export const toBigint: Check<bigint> = (value, fail, text) =>
  BigInt(
    typeof value === "bigint" || (typeof value === "string" && /^[+-]?\d+$/.test(text))
      ? value
      : toInt(value, fail, text),
  );

export const toBoolean: Check<boolean> = (value, fail, text) => {
  if (typeof value === "boolean") return value;
  return /^(true|yes|on|1)$/i.test(text) || (!/^(false|no|off|0)$/i.test(text) && (fail("a boolean") ?? false));
};

/** The check that gives the option that a value is or spells. */
export function toOption(options: readonly unknown[]): Check<unknown> {
  return (value, fail, text) =>
    options.includes(value)
      ? value
      : (options.find((option) => text && (String(option) === text || option === numberOf(value, text))) ??
        fail(`one of ${options.map(String).join(", ")}`) ??
        options[0]);
}
