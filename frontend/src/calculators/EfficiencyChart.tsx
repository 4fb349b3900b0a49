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
  guaranteed?: Measured[];
}

/** A test's points with their uncertainty, and the curve through them with its band. */
export function EfficiencyChart({ title, axis, quantity = "Efficiency (%)", curves, points, guaranteed = [] }: Props) {
  const bound = (sign: number) => (value: Measured) =>
    (value.efficiencyPct ?? Number.NaN) + sign * (value.plusMinus ?? 0);
  const band = { x: "at", y1: bound(-1), y2: bound(1) };
  const about = [
    points.some((point) => point.plusMinus) && "95 % bars",
    curves.some((curve) => curve.leastSquares) && "band from the scatter",
    guaranteed.length > 0 && "squares are guaranteed",
  ].filter(Boolean);
  return (
    curves.length > 0 && (
      <div style={{ maxWidth: 860 }}>
        <Chart
          title={title}
          about={about.join("; ")}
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
              Plot.line(guaranteed, {
                x: "at",
                y: "efficiencyPct",
                sort: "at",
                stroke: INK.contrast,
                strokeDasharray: "6 4",
              }),
              Plot.dot(guaranteed, {
                x: "at",
                y: "efficiencyPct",
                symbol: "square",
                fill: "white",
                stroke: INK.contrast,
                r: 5,
              }),
              Plot.dot(points, { x: "at", y: "efficiencyPct", fill: INK.dark, stroke: "white", r: 4.5 }),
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
