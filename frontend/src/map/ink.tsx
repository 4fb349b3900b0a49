import { scaleLinear } from "d3-scale";
import { INK } from "../shell/theme";
import type { Marker } from "./layout";

const RAMP = scaleLinear<string>([0, 0.5, 1], ["#f7fbfd", "#cbe2ef", "#72b0d3"]);

/** One hue that only darkens. Band 0 lies below the lowest contour. */
export const bandColour = (band: number, contours: number): string => RAMP(band / Math.max(1, contours));

export const HOURS_INK = { fill: INK.contrast, fillOpacity: 0.78, stroke: "#5c2400", strokeWidth: 0.35 };

export function MarkerShape({ shape, x, y }: { shape: Marker["shape"]; x: number; y: number }) {
  return shape === "diamond" ? (
    <path d={`M${x},${y - 7}l7,7l-7,7l-7,-7z`} fill={INK.dark} stroke="white" strokeWidth={1.2} />
  ) : (
    <path d={`M${x},${y - 7}l6.5,11.5h-13z`} fill="white" stroke={INK.dark} strokeWidth={1.5} />
  );
}
