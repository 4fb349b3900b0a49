import { expect, test } from "vitest";
import { paste } from "./paste";
import { inputSpec } from "./spec";

const COLUMNS = inputSpec("OpenCircuitPoint").fields;
const TOP = { row: 0, column: 0 };

test("cells are laid over the table from the cell that has the cursor", () => {
  const rows = [{ fieldCurrentA: "1" }, { fieldCurrentA: "2" }];
  expect(paste("10\r\n20\r\n\r\n", rows, COLUMNS, { row: 1, column: 1 }).rows).toEqual([
    { fieldCurrentA: "1" },
    { fieldCurrentA: "2", voltageV: "10" },
    { voltageV: "20" },
  ]);
});

test("a header that names the columns places them", () => {
  expect(paste("Voltage (V)\tField current\n1313\t87", [], COLUMNS, TOP)).toEqual({
    rows: [{ fieldCurrentA: "87", voltageV: "1313" }],
  });
});

test("a header with another unit is not taken on trust", () => {
  expect(paste("Field current (A)\tVoltage (kV)\n87\t1.3", [], COLUMNS, TOP).note).toContain("their units");
});

test("too many columns paste nothing", () => {
  expect(paste("1\t87\t1313", [], COLUMNS, TOP)).toEqual({ rows: [], note: expect.stringContaining("do not fit") });
});
