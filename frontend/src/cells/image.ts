import { looksNumeric, withPoint } from "../form/typedNumber";
import { type Cells, markOf } from "./cells";

const counts = (cells: string[]) =>
  cells.length > 2 && Number(cells[0]) <= 1 && cells.every((cell, i) => cell === String(Number(cells[0]) + i));

/**
 * The temperatures in a camera's export. Cameras put lines about the image above them, a frame's name before the first
 * row, and sometimes numbers on the rows and columns. Throws, with the cure, where the rest is not an image in °C.
 */
export function imageIn(cells: Cells): string[][] {
  const numbers = cells.rows.map((row) => row.filter(looksNumeric).length);
  const widest = numbers.reduce((most, count) => Math.max(most, count), 0);
  const [first, last] = [
    numbers.findIndex((count) => count > widest / 2),
    numbers.findLastIndex((count) => count > widest / 2),
  ];
  if (widest < 2) {
    throw new Error("There is no image here. Export the temperatures, with one row for each row of pixels.");
  }
  if (cells.rows.flat().some((cell) => /[°º]\s?F\b|fahrenheit|kelvin|[([]K[)\]]/i.test(cell))) {
    throw new Error("These temperatures are not in °C. Set the camera's software to °C, and export again.");
  }
  let rows = cells.rows
    .map((row, line) => ({ row, line }))
    .slice(first, last + 1)
    .filter(({ row }) => row.some(Boolean));
  const numberedRows = rows.slice(1).map(({ row }) => row[0] ?? "");
  if (counts(rows[0]?.row.filter(looksNumeric) ?? [])) {
    rows = rows.slice(1);
  }
  const labels = rows.map(({ row }) => row[0] ?? "");
  const skip = counts(labels) || counts(numberedRows) || !labels.some(looksNumeric) ? 1 : 0;
  if (skip === 1 && labels.filter((label) => /^frame/i.test(label)).length > 1) {
    throw new Error("This export holds several frames. Export one.");
  }
  const image = rows.map(({ row }) => row.slice(skip, row.findLastIndex((cell) => cell !== "") + 1));
  // No surface is at a thousand degrees, so a lone mark is a decimal one.
  const shown = markOf(cells, image.flat());
  const mark = shown === "." || shown === "," ? shown : undefined;
  return image.map((row, i) => {
    const line = (rows[i]?.line ?? 0) + 1;
    if (row.length !== image[0]?.length) {
      throw new Error(
        `Row ${line} has ${row.length} pixels, and the first has ${image[0]?.length}. Export the whole image.`,
      );
    }
    return row.map((cell, column) => {
      const number = withPoint(cell, mark ?? (cell.includes(",") ? "," : "."));
      if (number === undefined) {
        throw new Error(
          `Row ${line}, column ${column + skip + 1}: "${cell}" is no temperature. Crop the image, or correct the cell.`,
        );
      }
      return number;
    });
  });
}
