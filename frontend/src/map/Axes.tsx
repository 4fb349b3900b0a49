import { textWidth } from "../chart/text";
import { short } from "../figures/numbers";
import { INK } from "../shell/theme";
import type { Frame } from "./frame";

export const AXIS_HEIGHT = 52;

export function Axes({ frame }: { frame: Frame }) {
  const { left, right, top, bottom, x, y } = frame;
  const rule = (value: number) => ({ stroke: value === 0 ? "#aeb6bd" : "#e9edf0" });
  return (
    <g>
      {x
        .ticks((right - left) / 85)
        .filter((value) => x(value) < right - textWidth(short(value)) / 2)
        .map((value) => (
          <g key={value} transform={`translate(${x(value)})`}>
            <line y1={top} y2={bottom + 4} {...rule(value)} />
            <text y={bottom + 17} textAnchor="middle">
              {short(value)}
            </text>
          </g>
        ))}
      {y.ticks((bottom - top) / 85).map((value) => (
        <g key={value} transform={`translate(0 ${y(value)})`}>
          <line x1={left - 4} x2={right} {...rule(value)} />
          <text x={left - 8} y={4} textAnchor="end">
            {short(value)}
          </text>
        </g>
      ))}
      <rect x={left} y={top} width={right - left} height={bottom - top} fill="none" stroke="#aeb6bd" />
      <text x={left} y={bottom + 36} fill={INK.muted}>
        Under-excited
      </text>
      <text x={(left + right) / 2} y={bottom + 36} textAnchor="middle">
        Reactive power Q (Mvar)
      </text>
      <text x={right} y={bottom + 36} textAnchor="end" fill={INK.muted}>
        Over-excited
      </text>
      <text transform={`translate(12 ${(top + bottom) / 2}) rotate(-90)`} textAnchor="middle">
        Active power P (MW)
      </text>
    </g>
  );
}
