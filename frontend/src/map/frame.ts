import { extent } from "d3-array";
import { type ScaleLinear, scaleLinear } from "d3-scale";
import type { Api } from "../api/client";

export type Point = [x: number, y: number];

/** Where the P-Q plane lies in the picture. Both axes have one scale, so that the armature limit is a circle. */
export interface Frame {
  left: number;
  right: number;
  top: number;
  bottom: number;
  x: ScaleLinear<number, number>;
  y: ScaleLinear<number, number>;
  place: (load: Api["ChartPoint"]) => Point;
}

const MARGIN = { left: 60, right: 4, top: 54 };
const TALLEST = 720;
/** Room for the names of the limits. */
const PADDING = { side: 78, top: 40 };

export function frameFor(loads: Api["ChartPoint"][], width: number): Frame {
  const [lowQ = 0, highQ = 0] = extent(loads, (load) => load.reactivePowerMvar);
  const [lowP = 0, highP = 0] = extent([0, ...loads.map((load) => load.activePowerMw)]);
  const left = MARGIN.left;
  const right = width - MARGIN.right;
  const perMva = Math.min((right - left - 2 * PADDING.side) / (highQ - lowQ), TALLEST / (highP - lowP));
  const below = lowP < -0.1 * highP ? PADDING.top : 14;
  const bottom = MARGIN.top + PADDING.top + perMva * (highP - lowP) + below;
  const halfSpan = (right - left) / 2 / perMva;
  const middle = (lowQ + highQ) / 2;
  const x = scaleLinear([middle - halfSpan, middle + halfSpan], [left, right]);
  const y = scaleLinear([lowP - below / perMva, highP + PADDING.top / perMva], [bottom, MARGIN.top]);
  return {
    left,
    right,
    top: MARGIN.top,
    bottom,
    x,
    y,
    place: (load) => [x(load.reactivePowerMvar), y(load.activePowerMw)],
  };
}

export function outlineOf(region: Api["Region"]): Api["ChartPoint"][] {
  return region.edges.flatMap((edge) => edge.points);
}

export function pathOf(lines: Point[][], closed: boolean): string {
  const through = (line: Point[]) => line.map(([x, y]) => `${x.toFixed(1)},${y.toFixed(1)}`).join("L");
  return lines.map((line) => `M${through(line)}${closed ? "Z" : ""}`).join("");
}
