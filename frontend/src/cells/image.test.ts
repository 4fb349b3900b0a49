import { expect, test } from "vitest";
import { pasted } from "./cells";
import { imageIn } from "./image";

const IMAGE = [
  ["36.5", "38.25", "44.0"],
  ["35.0", "37.5", "43.125"],
  ["34.0", "35.5", "39.0"],
];

const written = (change) => IMAGE.map((row, i) => change(row, i).join(";")).join("\n");

test.each([
  ["bare", written((row) => row)],
  ["with decimal commas and a last separator", written((row) => [...row, ""]).replaceAll(".", ",")],
  [
    "with lines about it and a frame's name",
    `File;wall.jpg\nEmissivity;0.95\n\n${written((row, i) => [i ? "" : "Frame 1", ...row])}`,
  ],
  ["with numbered rows and columns", `;1;2;3\n${written((row, i) => [i + 1, ...row])}\nMax;44.0`],
])("an export %s is the same image", (_, text) => expect(imageIn(pasted(text))).toEqual(IMAGE));

test.each([
  [`Unit;°F\n${written((row) => row)}`, "not in °C"],
  [written((row, i) => (i === 1 ? [row[0], ">150", row[2]] : row)), 'Row 2, column 2: ">150"'],
  [written((row, i) => row.slice(0, i === 2 ? 2 : 3)), "Row 3 has 2 pixels"],
  ["Time;Speed", "no image"],
])("what is no image in °C is refused", (text, cause) => expect(() => imageIn(pasted(text))).toThrow(cause));
