import { memo, useId } from "react";
import { INK } from "../shell/theme";
import { Axes } from "./Axes";
import { pathOf } from "./frame";
import { bandColour, HOURS_INK, MarkerShape } from "./ink";
import { type Label, LINE_HEIGHT } from "./labels";
import type { Layout, MapContent } from "./layout";

function Lines({ label }: { label: Label }) {
  return label.lines.map((line, i) => (
    <text key={line} x={label.x} y={label.y + 4 + LINE_HEIGHT * (i - (label.lines.length - 1) / 2)} textAnchor="middle">
      {line}
    </text>
  ));
}

/** From a label's target to the nearest point of its box. */
function Leader({ label: { x, y, width, height, target } }: { label: Label }) {
  const clamp = (value: number, middle: number, size: number) =>
    Math.max(middle - size / 2, Math.min(middle + size / 2, value));
  return (
    target && (
      <line
        x1={target[0]}
        y1={target[1]}
        x2={clamp(target[0], x, width)}
        y2={clamp(target[1], y, height)}
        stroke={INK.dark}
        strokeWidth={0.7}
      />
    )
  );
}

/** The P-Q plane. It is drawn once, not at each move of the pointer. */
export const Picture = memo(function Picture({ content, layout }: { content: MapContent; layout: Layout }) {
  const clip = `chart${useId().replace(/\W/g, "")}`;
  const { frame, outlines, contours, hours } = layout;
  const chart = pathOf(outlines, true);
  const edges = content.regions.flatMap((region) => region.edges.map(({ points }) => points.map(frame.place)));
  const corners = edges.flatMap((edge) => edge.slice(-1));
  return (
    <>
      <Axes frame={frame} />
      <clipPath id={clip}>
        <path d={chart} />
      </clipPath>
      <g clipPath={`url(#${clip})`} data-layer="contours">
        <path d={chart} fill={bandColour(0, contours.length)} />
        {contours.map(({ level, rings }, i) => (
          <path
            key={level}
            d={pathOf(rings, true)}
            fill={bandColour(i + 1, contours.length)}
            fillRule="evenodd"
            stroke={INK.accent}
            strokeWidth={0.7}
          />
        ))}
        {content.roughZones?.map(({ fromMw, toMw }) => (
          <g key={fromMw}>
            <rect
              x={frame.left}
              width={frame.right - frame.left}
              y={frame.y(toMw)}
              height={frame.y(fromMw) - frame.y(toMw)}
              fill={INK.dark}
              fillOpacity={0.16}
            />
            <text x={frame.x(0) - 40} y={frame.y(toMw) + 13} textAnchor="end" fontSize={11} fontStyle="italic">
              Rough zone
            </text>
          </g>
        ))}
        <line x1={frame.x(0)} x2={frame.x(0)} y1={frame.top} y2={frame.bottom} stroke={INK.dark} strokeOpacity={0.2} />
      </g>
      <path d={pathOf(edges, false)} fill="none" stroke={INK.dark} strokeWidth={1.8} strokeLinejoin="round" />
      <path
        d={pathOf(
          corners.map((corner) => [corner, corner]),
          false,
        )}
        stroke={INK.dark}
        strokeWidth={5.5}
        strokeLinecap="round"
      />
      <g {...HOURS_INK} data-layer="hours">
        {hours.discs.map(({ x, y, r }) => (
          <circle key={`${x} ${y}`} cx={x.toFixed(1)} cy={y.toFixed(1)} r={r.toFixed(2)} />
        ))}
      </g>
      <g fontSize={11} fontWeight={600} fill="#093c58" data-layer="contour-labels">
        {layout.contourLabels.map((label) => (
          <g key={`${label.x} ${label.y}`}>
            <rect
              x={label.x - label.width / 2}
              y={label.y - 7}
              width={label.width}
              height={14}
              rx={3}
              fill="white"
              fillOpacity={0.9}
            />
            <Lines label={label} />
          </g>
        ))}
      </g>
      <g data-layer="limit-labels">
        {layout.limitLabels.map((label) => (
          <g key={`${label.x} ${label.y}`}>
            <Leader label={label} />
            <g stroke="white" strokeWidth={3} strokeLinejoin="round" paintOrder="stroke">
              <Lines label={label} />
            </g>
          </g>
        ))}
      </g>
      {content.markers.map(({ shape, label, load }) => (
        <MarkerShape key={label} shape={shape} x={frame.x(load.reactivePowerMvar)} y={frame.y(load.activePowerMw)} />
      ))}
    </>
  );
});
