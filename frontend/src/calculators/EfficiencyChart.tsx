import * as Plot from "@observablehq/plot";
import type { Api } from "../api/client";
import { Chart } from "../chart/Chart";
import { INK } from "../shell/theme";

export interface Measured {
  at?: number;
  efficiencyPct?: number;
  plusMinus?: number;
}

interface Props {
  title: string;
  axis: string;
  quantity?: string;
  curves: Api["EfficiencyCurve"][];
  points: Measured[];
}

/** A test's points with their uncertainty, and the curve through them with its band. */
export function EfficiencyChart({ title, axis, quantity = "Efficiency (%)", curves, points }: Props) {
  const bound = (sign: number) => (value: Measured) =>
    (value.efficiencyPct ?? Number.NaN) + sign * (value.plusMinus ?? 0);
  const band = { x: "at", y1: bound(-1), y2: bound(1) };
  const about = [
    points.some((point) => point.plusMinus) && "bars: all stated uncertainty",
    curves.some((curve) => curve.leastSquares) && "band: from the scatter",
  ].filter(Boolean);
  return (
    curves.length > 0 && (
      <div style={{ maxWidth: 860 }}>
        <Chart
          title={title}
          about={about.length > 0 ? `${about.join("; ")}; at 95 %` : undefined}
          plot={{
            x: { label: axis, nice: true, inset: 8 },
            y: { label: quantity, nice: true },
            marks: [
              ...curves.flatMap(({ values, jets, peakAt, peakPct }) => [
                Plot.areaY(values, { ...band, fill: INK.pale }),
                Plot.line(values, { x: "at", y: "efficiencyPct", stroke: INK.accent, strokeWidth: 2 }),
                jets
                  ? Plot.text([[peakAt, peakPct]], {
                      text: [jets === 1 ? "1 jet" : `${jets} jets`],
                      dy: -14,
                      stroke: "white",
                      fill: INK.dark,
                    })
                  : null,
              ]),
              Plot.ruleX(
                points.filter((point) => point.plusMinus),
                { ...band, stroke: INK.dark, marker: "tick" },
              ),
              Plot.dot(points, { x: "at", y: "efficiencyPct", fill: INK.contrast, stroke: "white", r: 4.5 }),
            ],
          }}
        />
      </div>
    )
  );
}

export function plusMinusOf({ budgets }: { budgets: Api["Budget"][] }, figure: string): number | undefined {
  return budgets.find((budget) => budget.figure === figure)?.plusMinus;
}
