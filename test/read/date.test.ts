import { execFileSync } from "node:child_process";
import fc from "fast-check";
import { expect, test } from "vitest";
import { failure } from "../support/failure.js";
import { dates } from "./dates.js";
import { over } from "./support.js";

test.each(dates)("reads %j", (text, instant) => {
  expect(over(text).date().toISOString()).toBe(instant);
});

test("reads what Date writes", () => {
  const modern = fc.date({ min: new Date("1000-01-01"), max: new Date("9999-12-31"), noInvalidDate: true });
  fc.assert(fc.property(fc.date({ noInvalidDate: true }), (date) => +over(date.toISOString()).date() === +date));
  fc.assert(fc.property(modern, (date) => +over(date.toUTCString()).date() === +date - date.getUTCMilliseconds()));
});

test("agrees with the calendar on fields in and out of range", () => {
  const months = "Jan Feb Mar Apr May Jun Jul Aug Sep Oct Nov Dec".split(" ");
  const two = (number: number) => String(number).padStart(2, "0");
  const upTo = (max: number) => fc.integer({ min: 0, max });
  const fields = fc.tuple(fc.integer({ min: 1950, max: 2049 }), upTo(11), upTo(35), upTo(26), upTo(62), upTo(62));
  const zones = fc.tuple(fc.constantFrom("+", "-"), upTo(14), upTo(59));
  const agrees = fc.property(fields, zones, ([year, month, day, hour, minute, second], [sign, hours, minutes]) => {
    const exists = new Date(Date.UTC(year, month, day)).getUTCMonth() === month && minute < 60 && second < 60;
    const offset = Number(`${sign}${hours * 60 + minutes}`);
    const instant =
      exists && hour * 3600 + minute * 60 + second <= 86_400
        ? new Date(Date.UTC(year, month, day, hour, minute - offset, second))
        : undefined;
    const rest = `${[hour, minute, second].map(two).join(":")} ${sign}${two(hours)}${two(minutes)}`;
    for (const date of [
      `${year}-${two(month + 1)}-${two(day)}`,
      `${day} ${months[month]} ${year}`,
      `${day} ${months[month]} ${two(year % 100)}`,
    ]) {
      expect(over(`${date} ${rest}`).try.date(), `${date} ${rest}`).toEqual(instant);
    }
  });
  fc.assert(agrees, { numRuns: 3000, seed: 1 });
});

test("takes a valid Date as it is", () => {
  const date = new Date(0);
  expect(over({ date }).date("date")).toBe(date);
  expect(failure(() => over(new Date(NaN)).date()).message).toContain("the data is invalid;");
});

test.each([
  "2026-02-30",
  "2026-02-29T10:00:00Z",
  "1900-02-29",
  "2026-04-31T23:00:00-05:00",
  "2026-13-01",
  "2026-00-10",
  "2026-03-00",
  "2026-03-04T25:00",
  "2026-03-04T24:01",
  "2026-03-04T10:60",
  "2026-03-04T10:00:61",
  "2026-03-04T10:00+24:00",
  "Mon, 30 Feb 2026 10:00:00 GMT",
  "32 Mar 26",
  "0 Mar 2026",
  "4 Foo 2026",
  "4 Mar 2026 25:00 GMT",
])("says that %j does not exist", (value) => {
  expect(failure(() => over({ at: value }).date("at"))).toMatchObject({
    code: "type",
    message: '"at" is a nonexistent day or time; expected an ISO 8601 or RFC 2822 date',
  });
});

test.each([
  "03/04/2026",
  "3.4.2026",
  "03-04-26",
  "March 4",
  "order 1",
  "",
  "1772619330",
  "10:15",
  "2026-3-4",
  "2026-03-04T",
  "2026-03-04T10:",
  "2026-03-04T10:15+05:",
  "2026-03-04 and more",
  "4 Mar 2026 10:15 CET",
  "4 Mar 2026 10:15 +0199",
])("does not guess at %j", (text) => {
  expect(failure(() => over({ at: text }).coerce.date("at")).message).toBe(
    '"at" is ambiguous or no date; expected an ISO 8601 or RFC 2822 date',
  );
});

test("takes no number, which may count seconds or milliseconds", () => {
  expect(failure(() => over({ at: 1772619330 }).coerce.date("at")).message).toContain('"at" is a number;');
});

test.each([
  ["America/New_York", "en-US"],
  ["Europe/Berlin", "de-DE"],
  ["Asia/Kathmandu", "ar-EG"],
  ["Pacific/Kiritimati", "tr-TR"],
  ["Pacific/Pago_Pago", "th-TH"],
])("gives the same dates and numbers in %s and %s", (zone, locale) => {
  const script = `
    const { read } = await import(${JSON.stringify(new URL("../../src/read.ts", import.meta.url))});
    const r = read(${JSON.stringify({ dates: dates.map(([text]) => text), numbers: ["1.234", "1,234", "1e3"], n: 1234.5 })});
    console.log(JSON.stringify({
      offset: new Date(0).getTimezoneOffset(),
      locale: new Intl.NumberFormat().resolvedOptions().locale,
      dates: r.list("dates", (item) => item.date()),
      numbers: r.coerce.list("numbers", (item) => item.try.number()),
      text: r.coerce.string("n"),
    }));`;
  const env = { ...process.env, TZ: zone, LC_ALL: `${locale.replace("-", "_")}.UTF-8` };
  const flags = ["--import", "tsx", "--input-type=module", "--eval", script];
  const { offset, ...results } = JSON.parse(execFileSync(process.execPath, flags, { env, encoding: "utf8" }));
  expect(offset).not.toBe(0);
  expect(results).toEqual({
    locale,
    dates: dates.map(([, instant]) => instant),
    numbers: [1.234, null, 1000],
    text: "1234.5",
  });
});
