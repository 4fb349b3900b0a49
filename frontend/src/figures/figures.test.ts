import { expect, test } from "vitest";
import { toCsv } from "../table/csv";
import { fixed, short, significant } from "./numbers";
import { daysAsPeriod, moment, period } from "./times";

test("figures have the digits asked for, and no minus on a zero", () => {
  expect([fixed(-1234.567, 1), fixed(-0.001, 2), significant(0.012345, 3), short(100), short(0.95)]).toEqual([
    "−1\u202f234.6",
    "0.00",
    "0.0123",
    "100",
    "0.95",
  ]);
});

test("a half is rounded away from zero, as in the report", () => {
  expect([fixed(0.1835, 3), fixed(1.005, 2), fixed(-2.5, 0)]).toEqual(["0.184", "1.01", "−3"]);
});

test("days are the plant's, and the last one is inside the period", () => {
  const spring = daysAsPeriod("2025-03-30", "2025-03-30", "Europe/Oslo");
  expect(spring).toEqual({ from: "2025-03-29T23:00:00.000Z", to: "2025-03-30T22:00:00.000Z" });
  expect(period(spring, "Europe/Oslo")).toBe("2025-03-30 to 2025-03-30");
});

test.each(["+05:30", "GMT+05:30", "UTC+05:30", "Asia/Kolkata"])("the zone %s is understood", (zone) =>
  expect(moment("2025-01-01T00:00:00Z", zone)).toBe("2025-01-01 05:30"),
);

test("a name cannot become a formula in a spreadsheet", () => {
  expect(toCsv([["=1+1", -2.5, "a,b", undefined]])).toBe('\ufeff\'=1+1,-2.5,"a,b",\n');
});
