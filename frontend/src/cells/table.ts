import { word } from "../figures/words";
import { type Draft, fieldsOf } from "../form/draft";
import type { Spec } from "../form/spec";
import { looksNumeric, type Mark, readNumber, withPoint } from "../form/typedNumber";
import type { Cells } from "./cells";
import { factor, isUnit, splitHeading } from "./units";

/** Cells taken apart into headings and rows, with a first guess of where each column goes. */
export interface Parts {
  /** Empty if there is no header. */
  headings: string[];
  body: string[][];
  targets: (Spec | undefined)[];
  /** What was left out, which the user should see. */
  leftOut: string[];
  /** Whether the guess needs no second look. */
  sure: boolean;
}

const MOST_TITLE_ROWS = 30;
const SUMMARY = /^(grand )?(total|totals|totaal|totale|sum|summe|soma|mean|average)\b/i;

const letters = (text: string) => text.toLowerCase().replace(/^or, |[^\p{L}\d]/gu, "");
const filled = (row: string[]) => row.filter((cell) => cell !== "").length;
const hasNumber = (row: string[]) => row.some(looksNumeric);

function headed(heading: string, columns: Spec[]): Spec | undefined {
  const spellings = [heading, splitHeading(heading).words].map(letters);
  return columns.find(({ name, label }) => [name, label].some((known) => spellings.includes(letters(known))));
}

/** The row that names the most columns; else the fullest row of words above the first number. */
function headerRow(rows: string[][], columns: Spec[]): number {
  const top = rows.slice(0, MOST_TITLE_ROWS);
  const named = top.map((row) => (hasNumber(row) ? 0 : row.filter((cell) => headed(cell, columns)).length));
  if (named.some((count) => count > 0)) {
    return named.indexOf(Math.max(...named));
  }
  const words = top.slice(0, Math.max(0, top.findIndex(hasNumber))).map(filled);
  return words.indexOf(Math.max(1, ...words));
}

/** `ahead` are the table's columns from the cursor on, which cells without a header fill in their order. */
export function partsOf({ rows: all, from }: Cells, columns: Spec[], ahead: Spec[]): Parts {
  const rows = all.slice(0, all.findLastIndex(filled) + 1);
  const at = headerRow(rows, columns);
  const header = rows[at] ?? [];
  const below = rows[at + 1] ?? [];
  const units = at >= 0 && !hasNumber(below) && below.some(isUnit) ? below : undefined;
  const headings = header.map((heading, i) => {
    const unit = units?.[i]?.replace(/^[([]|[)\]]$/g, "");
    return unit ? `${splitHeading(heading).words} (${unit})` : heading;
  });
  // In a pasted column a blank keeps the rows below it in their places.
  const data = rows
    .slice(at + (units ? 2 : 1))
    .filter((row) => (from === "clipboard" || filled(row) > 0) && (at < 0 || row.join() !== header.join()));
  const summaries = data.filter((row) => row.some((cell) => SUMMARY.test(cell)));
  const body = data.filter((row) => !summaries.includes(row));
  const width = body.reduce((most, row) => Math.max(most, row.findLastIndex((cell) => cell !== "") + 1), 0);
  const used = (column: number) => body.some((row) => row[column]);

  const byName = Array.from({ length: width }, (_, i) => headed(headings[i] ?? "", columns));
  const byPlace = Array.from({ length: width }, (_, i) => (width <= ahead.length || at >= 0 ? ahead[i] : undefined));
  const targets = byName.some(Boolean)
    ? byName.map((target, i) => (byName.indexOf(target) === i ? target : undefined))
    : byPlace;
  const placed = targets.every((target, i) => !used(i) || (target && factorFor(headings[i], target) === 1));
  return {
    headings,
    body,
    targets,
    leftOut: summaries.map((row) => row.filter(Boolean).join(", ")),
    sure: width > 0 && placed && summaries.length === 0 && (at < 0 ? from === "clipboard" : byName.some(Boolean)),
  };
}

/** From the unit that a heading names to the column's own. */
export function factorFor(heading: string | undefined, column: Spec): number | undefined {
  return column.kind === "number" ? factor(splitHeading(heading ?? "").unit, column.unit) : 1;
}

export function numbersIn({ body, targets }: Parts): string[] {
  return body.flatMap((row) => row.filter((_, i) => targets[i]?.kind === "number"));
}

function valueFor(column: Spec, cell: string, mark: Mark | "each", scale: number): string {
  if (column.kind === "choice") {
    return column.choices.find((choice) => [choice, word(choice)].map(letters).includes(letters(cell))) ?? cell;
  }
  const text = column.kind === "number" && mark !== "each" ? (withPoint(cell, mark) ?? cell) : cell;
  const number = readNumber(text);
  return scale !== 1 && typeof number === "number" ? String(Number((number * scale).toPrecision(12))) : text;
}

/** Lays the cells over a table's rows, from one row on. */
export function lay({ headings, body, targets }: Parts, mark: Mark | "each", rows: Draft[], firstRow: number): Draft[] {
  const scales = targets.map((column, i) => (column && factorFor(headings[i], column)) ?? 1);
  const laid = [...rows];
  body.forEach((row, i) => {
    const values = targets.flatMap((column, j) =>
      column ? [[column.name, valueFor(column, row[j] ?? "", mark, scales[j] ?? 1)]] : [],
    );
    laid[firstRow + i] = { ...fieldsOf(laid[firstRow + i]), ...Object.fromEntries(values) };
  });
  return laid;
}
