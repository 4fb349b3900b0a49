import { max, sum } from "d3-array";
import type { Api } from "../api/client";
import type { Frame } from "./frame";
import type { Disc } from "./labels";

const LARGEST_RADIUS = 13;
/** A rare load must still be seen, above all outside the limits. */
const SMALLEST_RADIUS = 1;
/** So that the contours show through, however widely the unit ran. */
const SHARE_OF_FRAME = 0.045;

interface HourDiscs {
  discs: Disc[];
  /** Round numbers of hours, with their discs' radii, for the legend. */
  key: { hours: number; r: number }[];
}

/** A disc for each cell of the histogram, with an area in proportion to its hours. */
export function hourDiscs(cells: Api["HistogramCell"][], frame: Frame): HourDiscs {
  const most = max(cells, (cell) => cell.hours);
  if (most === undefined) {
    return { discs: [], key: [] };
  }
  const room = SHARE_OF_FRAME * (frame.right - frame.left) * (frame.bottom - frame.top);
  const scale = Math.min(
    LARGEST_RADIUS / Math.sqrt(most),
    Math.sqrt(room / Math.PI / sum(cells, (cell) => cell.hours)),
  );
  const radius = (hours: number) => scale * Math.sqrt(hours);
  const decade = 10 ** Math.floor(Math.log10(most));
  const round = decade * ([5, 2].find((digit) => digit * decade <= most) ?? 1);
  return {
    discs: cells
      .toSorted((a, b) => b.hours - a.hours)
      .map((cell) => {
        const [x, y] = frame.place(cell);
        return { x, y, r: Math.max(SMALLEST_RADIUS, radius(cell.hours)) };
      }),
    key: [round / 100, round / 10, round]
      .map((hours) => ({ hours, r: radius(hours) }))
      .filter(({ r }) => r >= SMALLEST_RADIUS),
  };
}
