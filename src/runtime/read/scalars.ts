import type { Check, Fail } from "../../types/read/check.js";

/** A string, number, bigint or boolean as the text that `coerce` reads; "" for anything else. */
function textOf(value: unknown): string {
  return ["string", "number", "bigint", "boolean"].includes(typeof value) && !Number.isNaN(value)
    ? `${value}`.trim()
    : "";
}

/** The number that decimal text spells, else `value`. `+text` alone would also take "", "0x10" and "Infinity". */
function numberOf(value: unknown): unknown {
  const text = textOf(value);
  return /^[\d.e+-]+$/i.test(text) && Number.isFinite(+text) ? +text : value;
}

export const toText: Check<string> = (value, fail, coerce) =>
  typeof value === "string" ? value : (coerce && textOf(value)) || (fail("a string") ?? "");

export const toNumber: Check<number> = (value, fail, coerce) => {
  if (coerce) value = numberOf(value);
  return typeof value === "number" && !Number.isNaN(value) ? value : (fail("a number") ?? 0);
};

export const toInt: Check<number> = (value, fail, coerce) => {
  if (coerce) value = numberOf(value);
  return Number.isSafeInteger(value)
    ? (value as number)
    : (fail(
        "an integer",
        typeof value === "number" && !Number.isNaN(value) && (value % 1 ? "a fraction" : "out of range"),
      ) ?? 0);
};

// A number past 2^53 has lost digits already, so only text is taken digit for digit.
export const toBigint: Check<bigint> = (value, fail, coerce) =>
  BigInt(
    typeof value === "bigint" || (coerce && typeof value === "string" && /^[+-]?\d+$/.test(textOf(value)))
      ? value
      : toInt(value, fail, coerce),
  );

export const toBoolean: Check<boolean> = (value, fail, coerce) => {
  if (typeof value === "boolean") return value;
  const word = coerce && /^(?:(true|yes|on|1)|false|no|off|0)$/i.exec(textOf(value));
  return word ? !!word[1] : (fail("a boolean") ?? false);
};

/** The option that `value` is or, with `coerce`, spells. */
export function toOption(value: unknown, fail: Fail, coerce: number | undefined, options: readonly unknown[]): unknown {
  if (options.includes(value)) return value;
  const text = coerce && textOf(value);
  return (
    options.find((option) => text && (`${option}` === text || option === numberOf(value))) ??
    fail(`one of ${options.map(String).join(", ")}`) ??
    options[0]
  );
}
