// TOML's times may be finer than a `Date`, which ends at the millisecond.

const FINER_DIGITS = /:\d\d\.\d{3}(\d*[1-9])/;

/** False for a text that surely has no time with digits past the millisecond. */
export function mayHaveFineTimes(text: string): boolean {
  return FINER_DIGITS.test(text);
}

/** Has a date that was read from `source` print all of its digits. */
export function keepFinerDigits(date: Date, source: string): void {
  const digits = FINER_DIGITS.exec(source)?.[1];
  if (digits === undefined || Object.hasOwn(date, "toISOString")) return;
  const text = date.toISOString().replace(/\.\d{3}/, (milliseconds) => milliseconds + digits);
  Object.defineProperty(date, "toISOString", { value: () => text });
}
