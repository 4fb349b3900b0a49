import { csvFormatRows } from "d3-dsv";

export type Cell = string | number | undefined;

/** Numbers keep all their digits. A text that a spreadsheet would run as a formula gets an apostrophe. */
export function toCsv(rows: Cell[][]): string {
  const written = (cell: Cell) =>
    typeof cell === "string" && /^\s*[-+=@]|^[\t\r]/.test(cell) ? `'${cell}` : String(cell ?? "");
  // Without the byte order mark, Excel reads UTF-8 as a Windows code page.
  return `\ufeff${csvFormatRows(rows.map((row) => row.map(written)))}\n`;
}
