import { tsvParseRows } from "d3-dsv";
import { word } from "../figures/words";
import { type Draft, fieldsOf } from "./draft";
import type { Spec } from "./spec";
import { withOneMark } from "./typedNumber";

/** The cells that a spreadsheet put on the clipboard, without blank rows. */
function cellsOf(clipboard: string): string[][] {
  const tabbed = clipboard.includes("\t") ? clipboard : clipboard.replaceAll(";", "\t");
  return tsvParseRows(tabbed)
    .map((row) => row.map((cell) => cell.trim()))
    .filter((row) => row.some((cell) => cell !== ""));
}

const letters = (text: string) => text.toLowerCase().replace(/[^\p{L}\d]/gu, "");

/** The column that a heading names: by its field's name, or by its label with no unit or with its own. */
function headed(heading: string, columns: Spec[]): Spec | undefined {
  return columns.find(({ name, label, unit }) =>
    [name, label, label + (unit ?? "")].some((known) => letters(known) === letters(heading)),
  );
}

function valueFor(column: Spec, cell: string): string {
  const choices = column.kind === "choice" ? column.choices : [];
  return choices.find((choice) => [choice, word(choice)].some((known) => letters(known) === letters(cell))) ?? cell;
}

export interface Pasted {
  rows: Draft[];
  /** What the user should check. */
  note?: string;
}

/**
 * Lays pasted cells over a table, from one cell on. A first row of words is a header: it places the columns if it
 * names them all, and is otherwise left out with a note.
 */
export function paste(clipboard: string, rows: Draft[], columns: Spec[], at: { row: number; column: number }): Pasted {
  const cells = cellsOf(clipboard);
  const width = Math.max(0, ...cells.map((row) => row.findLastIndex((cell) => cell !== "") + 1));
  const first = (cells[0] ?? []).slice(0, width);
  const hasHeader =
    cells.length > 1 &&
    first.every((cell) => !/^[-+−.,]?\d/.test(cell)) &&
    columns.slice(at.column, at.column + width).some(({ kind }, i) => kind === "number" && first[i]);
  const named = first.flatMap((heading) => headed(heading, columns) ?? []);
  const byName = hasHeader && new Set(named).size === width;
  const targets = byName ? named : columns.slice(at.column, at.column + width);
  if (targets.length < width) {
    return { rows, note: `Nothing was pasted: ${width} columns do not fit into the ${targets.length} from here on.` };
  }
  const laid = [...rows];
  withOneMark(cells.slice(hasHeader ? 1 : 0)).forEach((row, i) => {
    const values = targets.map((column, j) => [column.name, valueFor(column, row[j] ?? "")]);
    laid[at.row + i] = { ...fieldsOf(laid[at.row + i]), ...Object.fromEntries(values) };
  });
  const note = `The headings ${first.join(", ")} were left out. Check the order of the columns, and their units.`;
  return { rows: Array.from(laid), note: hasHeader && !byName ? note : undefined };
}
