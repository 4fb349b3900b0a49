import { range } from "d3-array";
import { textWidth } from "../chart/text";
import { short } from "../figures/numbers";
import { bandColour, HOURS_INK, MarkerShape } from "./ink";
import type { Layout, MapContent } from "./layout";

const SCALE_HEIGHT = 54;
const MARKER_HEIGHT = 18;
const KEY_WIDTH = 200;

export function legendHeight({ markers, histogram }: MapContent): number {
  return SCALE_HEIGHT + Math.max(MARKER_HEIGHT * markers.length, histogram ? 46 : 0) + 4;
}

interface Props {
  content: MapContent;
  layout: Layout;
  /** What the contours show, with its unit. */
  quantity: string | undefined;
  top: number;
}

export function Legend({ content, layout, quantity, top }: Props) {
  const { frame, contours, hours } = layout;
  const width = frame.right - frame.left;
  const band = Math.min(44, width / (contours.length + 1));
  const cell = short(content.histogram?.cellMva ?? 0);
  const keyTitle = `Hours in ${cell} MW × ${cell} Mvar`;
  return (
    <g transform={`translate(${frame.left} ${top})`}>
      <text y={12}>
        {quantity && contours.length === 0 ? `${quantity}: less than 0.01 apart everywhere` : quantity}
      </text>
      {range(contours.length && contours.length + 1).map((i) => (
        <rect
          key={i}
          x={i * band}
          y={19}
          width={band}
          height={10}
          fill={bandColour(i, contours.length)}
          stroke="#7d97a8"
          strokeWidth={0.5}
        />
      ))}
      {contours.map(({ level }, i) => (
        <text key={level} x={(i + 1) * band} y={42} textAnchor="middle" fontSize={11}>
          {short(level)}
        </text>
      ))}
      {content.markers.map(({ shape, label }, i) => (
        <g key={label} transform={`translate(0 ${SCALE_HEIGHT + 10 + i * MARKER_HEIGHT})`}>
          <MarkerShape shape={shape} x={7} y={-4} />
          <text x={20}>{label}</text>
        </g>
      ))}
      {hours.key.length > 0 && (
        <g transform={`translate(${width - Math.max(KEY_WIDTH, textWidth(keyTitle) + 14)} ${SCALE_HEIGHT + 10})`}>
          <text>{keyTitle}</text>
          {hours.key.map(({ hours: count, r }, i) => {
            const x = hours.key
              .slice(0, i)
              .reduce((used, key) => used + 2 * key.r + textWidth(short(key.hours)) + 18, 0);
            return (
              <g key={count} transform={`translate(${x} 21)`}>
                <circle cx={r} r={r} {...HOURS_INK} />
                <text x={2 * r + 4} y={4}>
                  {short(count)}
                </text>
              </g>
            );
          })}
        </g>
      )}
    </g>
  );
}
