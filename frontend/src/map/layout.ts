import type { Api } from "../api/client";
import { contoursOf, type Grid } from "./contours";
import { frameFor, outlineOf } from "./frame";
import { hourDiscs } from "./hours";
import { labelContours, labelLimits } from "./labels";

export interface Marker {
  shape: "diamond" | "triangle";
  label: string;
  load: Api["ChartPoint"];
}

/** What a map shows: a figure over the capability chart, the hours of operation, and some loads of note. */
export interface MapContent {
  grid?: Grid;
  regions: Api["Region"][];
  histogram?: Api["Histogram"];
  markers: Marker[];
  roughZones?: Api["RoughZone"][];
}

/** Places all of it in a picture of this width. */
export function layOut({ grid, regions, histogram, markers }: MapContent, width: number) {
  const cells = histogram?.cells ?? [];
  const frame = frameFor([...regions.flatMap(outlineOf), ...cells, ...markers.map(({ load }) => load)], width);
  const outlines = regions.map((region) => outlineOf(region).map(frame.place));
  const contours = grid ? contoursOf(grid, outlines, frame) : [];
  const hours = hourDiscs(cells, frame);
  const marked = markers.map(({ load }) => frame.place(load));
  return {
    frame,
    outlines,
    contours,
    hours,
    contourLabels: labelContours(contours, outlines, frame, hours.discs, marked),
    limitLabels: labelLimits(regions, outlines, frame, hours.discs),
  };
}

export type Layout = ReturnType<typeof layOut>;
