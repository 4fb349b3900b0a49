import { expect, test } from "vitest";
import { inputSpec } from "../form/spec";
import { markOf, pasted } from "./cells";
import { lay, numbersIn, partsOf } from "./table";

const POINTS = inputSpec("OpenCircuitPoint").fields;
const CIRCUITS = inputSpec("CoolingCircuit").fields;

function read(text, columns = POINTS, from = "clipboard", ahead = columns) {
  const cells = { ...pasted(text), from };
  const parts = partsOf(cells, columns, ahead);
  const mark = markOf(cells, numbersIn(parts));
  return { ...parts, mark, rows: mark === "unclear" ? undefined : lay(parts, mark, [], 0) };
}

test("a pasted column keeps its blanks, and the cells around it", () => {
  const parts = partsOf(pasted("10\r\n\r\n30\r\n\r\n"), POINTS, POINTS.slice(1));
  expect(parts.sure).toBe(true);
  expect(lay(parts, "each", [{ fieldCurrentA: "1" }, { fieldCurrentA: "2" }], 1)).toEqual([
    { fieldCurrentA: "1" },
    { fieldCurrentA: "2", voltageV: "10" },
    { voltageV: "" },
    { voltageV: "30" },
  ]);
});

test("titles, a row of units, blank rows and a repeated header change nothing", () => {
  const file =
    "Test of unit 6\nDate;2025\n\nVOLTAGE;Field current\nV;A\n1.313;87,5\n\nVOLTAGE;Field current\n2.624;177";
  expect(read(file, POINTS, "csv")).toMatchObject({
    sure: true,
    rows: [
      { fieldCurrentA: "87.5", voltageV: "1313" },
      { fieldCurrentA: "177", voltageV: "2624" },
    ],
  });
});

test("another unit is converted, but only after a look", () => {
  expect(read("Name\tFlow [l/s]\tInlet\tCools\nThrust\t32.1\t24.5\tbearing", CIRCUITS)).toMatchObject({
    sure: false,
    rows: [{ name: "Thrust", flowM3s: "0.0321", inletC: "24.5", cools: "BEARING" }],
  });
});

test.each([
  ["headings that are not known", "If\tU\n87\t1313", "clipboard"],
  ["a unit that cannot be converted", "Field current (pu)\tVoltage\n1\t1313", "clipboard"],
  ["too many columns", "1\t87\t1313", "clipboard"],
  ["a file without a header", "87\t1313", "csv"],
  ["a row of totals", "Field current\tVoltage\n87\t1313\nTotal\t1313", "csv"],
])("%s: the user is asked", (_, text, from) => expect(read(text, POINTS, from).sure).toBe(false));

test("a mark that could be either is asked for, unless the file settles it", () => {
  expect(read("87\t1.313").mark).toBe("unclear");
  expect(read("87\t1.313", POINTS, "csv with commas").rows).toEqual([{ fieldCurrentA: "87", voltageV: "1.313" }]);
  expect(read("87,5\t1.313", POINTS, "workbook").rows).toEqual([{ fieldCurrentA: "87,5", voltageV: "1.313" }]);
});
