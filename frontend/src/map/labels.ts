import { least, pairs, range, sum } from "d3-array";
import { polygonContains } from "d3-polygon";
import type { Api } from "../api/client";
import { textWidth } from "../chart/text";
import { short } from "../figures/numbers";
import { word } from "../figures/words";
import type { Contour } from "./contours";
import type { Frame, Point } from "./frame";

export interface Label {
  lines: string[];
  x: number;
  y: number;
  width: number;
  height: number;
  /** The point that a leader line goes to. */
  target?: Point;
}

export interface Disc {
  x: number;
  y: number;
  r: number;
}

export const LINE_HEIGHT = 14;

function label(lines: string[], [x, y]: Point): Label {
  return { lines, x, y, width: Math.max(...lines.map(textWidth)) + 6, height: LINE_HEIGHT * lines.length + 1 };
}

function corners({ x, y, width, height }: Label): Point[] {
  return [-0.5, 0.5].flatMap((across) => [-0.5, 0.5].map((down): Point => [x + across * width, y + down * height]));
}

function overlap(a: Label, b: Label): boolean {
  return Math.abs(a.x - b.x) < (a.width + b.width) / 2 + 2 && Math.abs(a.y - b.y) < (a.height + b.height) / 2 + 1;
}

/** The area of the hours that a label would hide. */
function hidden({ x, y, width, height }: Label, discs: Disc[]): number {
  return sum(discs, (disc) =>
    Math.abs(disc.x - x) < width / 2 + disc.r && Math.abs(disc.y - y) < height / 2 + disc.r ? disc.r ** 2 : 0,
  );
}

/** One label on each contour in each half of the chart: near the vertical axis, where it hides the fewest hours. */
export function labelContours(contours: Contour[], outlines: Point[][], frame: Frame, discs: Disc[], markers: Point[]) {
  const taken = markers.map((marker) => label(["xx"], marker));
  const placed: Label[] = [];
  for (const outline of outlines) {
    for (const { level, rings } of contours.toReversed()) {
      const free = rings
        .flat()
        .filter((_, i) => i % 3 === 0)
        .map((point) => label([short(level)], point))
        .filter((at) => ![...taken, ...placed].some((other) => overlap(at, other)))
        .filter((at) => corners(at).every((corner) => polygonContains(outline, corner)));
      const best = least(free, (at: Label) => hidden(at, discs) + 0.25 * Math.abs(at.x - frame.x(0) - 30));
      placed.push(...(best ? [best] : []));
    }
  }
  return placed;
}

const distance = (a: Point, b: Point) => Math.hypot(b[0] - a[0], b[1] - a[1]);
const lengthOf = (line: Point[]) => sum(pairs(line, distance));

/** The point at a share of a line's length, and the direction at right angles to it there. */
function along(line: Point[], share: number): { point: Point; normal: Point } | undefined {
  let left = share * lengthOf(line);
  for (const [a, b] of pairs(line)) {
    const length = distance(a, b);
    if (length > 0 && left <= length) {
      const [dx, dy] = [(b[0] - a[0]) / length, (b[1] - a[1]) / length];
      return { point: [a[0] + left * dx, a[1] + left * dy], normal: [dy, -dx] };
    }
    left -= length;
  }
  return undefined;
}

/** Places for a name beside a line, on either side, with what each costs by its distance from the line's middle. */
function placesBeside(line: Point[], name: string): { at: Label; cost: number }[] {
  const spellings = name.includes(" ") ? [[name], name.split(" ")] : [[name]];
  return range(1, 10).flatMap((tenth) => {
    const { point, normal } = along(line, tenth / 10) ?? { point: line[0] ?? [0, 0], normal: [0, -1] };
    return [-8, 8, -22, 22, -44, 44].flatMap((gap) =>
      spellings.map((lines) => {
        const { width, height } = label(lines, point);
        const reach = gap + (Math.sign(gap) * (Math.abs(normal[0]) * width + Math.abs(normal[1]) * height)) / 2;
        const at = { ...label(lines, [point[0] + reach * normal[0], point[1] + reach * normal[1]]), target: point };
        return { at, cost: 6 * Math.abs(tenth - 5) + Math.abs(gap) + 10 * lines.length };
      }),
    );
  });
}

/** Names each limit once in each half, outside the chart, beside its longest edge. */
export function labelLimits(regions: Api["Region"][], outlines: Point[][], frame: Frame, discs: Disc[]): Label[] {
  const longest = regions.flatMap(({ edges }) =>
    edges
      .map(({ limit, points }) => ({ limit, line: points.map(frame.place) }))
      .toSorted((a, b) => lengthOf(b.line) - lengthOf(a.line))
      .filter(({ limit }, i, sorted) => sorted.findIndex((edge) => edge.limit === limit) === i),
  );
  const inFrame = ([x, y]: Point) => x > frame.left && x < frame.right && y > frame.top && y < frame.bottom;
  const inChart = (point: Point) => outlines.some((outline) => polygonContains(outline, point));
  const placed: Label[] = [];
  // Short edges have the fewest places to choose from, so they choose first.
  for (const { limit, line } of longest.toSorted((a, b) => lengthOf(a.line) - lengthOf(b.line))) {
    const best = least(
      placesBeside(line, word(limit)),
      ({ at, cost }: { at: Label; cost: number }) =>
        cost +
        Math.min(100, hidden(at, discs)) +
        (corners(at).some(inChart) ? 300 : 0) +
        (placed.some((other) => overlap(at, other)) || !corners(at).every(inFrame) ? 1000 : 0),
    );
    placed.push(...(best ? [best.at] : []));
  }
  return placed;
}
