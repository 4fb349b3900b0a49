import { tsvParseRows } from "d3-dsv";
import { answer, api, rawBody } from "../api/client";
import { type Mark, markAmong } from "../form/typedNumber";

/** A table of text from the clipboard or a file. */
export interface Cells {
  name: string;
  rows: string[][];
  from: "clipboard" | "workbook" | "csv" | "csv with commas";
}

export function pasted(clipboard: string): Cells {
  const tabbed = clipboard.includes("\t") ? clipboard : clipboard.replaceAll(";", "\t");
  return { name: "", from: "clipboard", rows: tsvParseRows(tabbed).map((row) => row.map((cell) => cell.trim())) };
}

/** Each sheet of a CSV file or a workbook. */
export async function inFile(file: File): Promise<Cells[]> {
  const { separator, sheets } = await answer(api.POST("/api/v1/tables", rawBody(file)));
  const from = separator === undefined ? "workbook" : separator === "," ? "csv with commas" : "csv";
  return sheets.map((sheet) => ({ ...sheet, from }));
}

/**
 * The decimal mark of some of these cells. "each" leaves every cell to be read by itself, and "unclear" needs the user.
 * A workbook's numbers have points whatever its text cells hold, and no program writes 1.234 for 1234 between commas.
 */
export function markOf({ from }: Cells, numbers: string[]): Mark | "each" | "unclear" {
  const shown = from === "workbook" ? "each" : markAmong(numbers);
  return shown === "unclear" && from === "csv with commas" && !numbers.some((cell) => cell.includes(",")) ? "." : shown;
}
