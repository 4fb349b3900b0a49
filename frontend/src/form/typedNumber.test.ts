import fc from "fast-check";
import { expect, test } from "vitest";
import { markAmong, readNumber } from "./typedNumber";

test.each([
  ["0,95", 0.95],
  ["0,125", 0.125],
  ["1.234", 1.234],
  ["−1\u202f234.5", -1234.5],
  ["1.234,5", 1234.5],
  ["12,34,567", 1234567],
  [" 2e-3 ", 0.002],
])("%s is read", (typed, number) => expect(readNumber(typed)).toBe(number));

test.each(["1,234", "12 kW", "1,2,3", "1 2", "0x10", "1e999", "-"])("%s is refused", (typed) =>
  expect(readNumber(typed)).toHaveProperty("fault"),
);

test("one clear cell settles the mark of a paste", () => {
  expect(markAmong(["87,5", "1.313"])).toBe(",");
  expect(markAmong(["87.5", "1,313"])).toBe(".");
  expect(markAmong(["800", "2.500"])).toBe("unclear");
});

test("a number as any country writes it is read", () => {
  const locales = fc.constantFrom("en-US", "en-IN", "de-DE", "fr-FR", "de-CH", "pt-BR");
  fc.assert(
    fc.property(fc.integer(), locales, (hundredths, locale) => {
      const typed = (hundredths / 100).toLocaleString(locale, { minimumFractionDigits: 2 });
      expect(readNumber(typed)).toBe(hundredths / 100);
    }),
    { seed: 1, numRuns: 500 },
  );
});
