import { quantileSorted, range } from "d3-array";
import { contours } from "d3-contour";
import { polygonContains } from "d3-polygon";
import { scaleLinear } from "d3-scale";
import type { Api } from "../api/client";
import type { Frame, Point } from "./frame";

/** A figure at each load of an evenly spaced grid: one row for each active power. */
export interface Grid {
  activePowersMw: number[];
  reactivePowersMvar: number[];
  values: number[][];
}

export interface Contour {
  level: number;
  /** Around where the figure is at or above the level. */
  rings: Point[][];
}

const BANDS = 13;
/** Units run near their best, so the bands are smaller there. */
const FINER_AT_THE_TOP = 1.4;
const FINEST = 0.01;
const STEPS = [10, 5, 1, 0.5, 0.1, 0.05, FINEST];

/**
 * Round levels that cut the values into bands of like area. Efficiency falls steeply towards no load and is
 * flat near the top, so even steps would crowd at one end and show nothing at the other.
 */
function levelsFor(values: number[]): number[] {
  const sorted = values.toSorted((a, b) => a - b);
  const levels = range(1, BANDS).flatMap((band) => {
    const shares = [-0.3, 0, 0.3].map((off) => 1 - (1 - (band + off) / BANDS) ** FINER_AT_THE_TOP);
    const [low = 0, middle = 0, high = 0] = shares.map((share) => quantileSorted(sorted, share));
    const nearest = STEPS.map((step) => Number((Math.round(middle / step) * step).toFixed(2)));
    return nearest.find((level) => level > low && level < high) ?? [];
  });
  // Where a difference changes sign is its most telling line.
  const signs = (sorted[0] ?? 0) < -FINEST && (sorted.at(-1) ?? 0) > FINEST;
  const withZero = signs ? [0, ...levels.filter((level) => Math.abs(level) > FINEST)] : levels;
  return [...new Set(withZero)].toSorted((a, b) => a - b);
}

export function contoursOf(grid: Grid, outlines: Point[][], frame: Frame): Contour[] {
  const { activePowersMw: rows, reactivePowersMvar: columns, values } = grid;
  const inside = (load: Api["ChartPoint"]) => outlines.some((outline) => polygonContains(outline, frame.place(load)));
  const within = rows.flatMap((activePowerMw, row) =>
    (values[row] ?? []).filter((_, column) => inside({ activePowerMw, reactivePowerMvar: columns[column] ?? 0 })),
  );
  // d3 puts the first value of the grid at (0.5, 0.5).
  const reactive = scaleLinear([0.5, 1.5], columns.slice(0, 2));
  const active = scaleLinear([0.5, 1.5], rows.slice(0, 2));
  const generator = contours().size([columns.length, rows.length]);
  const flat = values.flat();
  return levelsFor(within).map((level) => ({
    level,
    rings: generator
      .contour(flat, level)
      .coordinates.flat()
      .map((ring) => ring.map(([column = 0, row = 0]): Point => [frame.x(reactive(column)), frame.y(active(row))])),
  }));
}
