import * as Plot from "@observablehq/plot";
import { range } from "d3-array";
import { Chart } from "../chart/Chart";
import { INK } from "../shell/theme";

interface Props {
  title: string;
  quantity: string;
  loss: string;
  /** Each as [the quantity, the loss]. */
  readings: [number, number][];
  /** The fitted law as the engine gives it: the loss at zero, and at one value of the quantity. */
  law: { atZero: number; at: number; lossKw: number };
}

/** Readings beside the square law that was fitted to them. */
export function LawChart({ title, quantity, loss, readings, law }: Props) {
  const end = 1.05 * Math.max(law.at, ...readings.map(([reading]) => reading));
  const curve = range(41).map((i) => [
    (end * i) / 40,
    law.atZero + (law.lossKw - law.atZero) * ((end * i) / 40 / law.at) ** 2,
  ]);
  return (
    <Chart
      title={title}
      about="dots are readings, the line is the fit"
      plot={{
        height: 320,
        x: { label: quantity, ticks: 6 },
        y: { label: loss, zero: true, nice: true },
        marks: [
          Plot.line(curve, { stroke: INK.accent }),
          Plot.dot(readings, { fill: INK.contrast, stroke: "white", r: 5 }),
        ],
      }}
    />
  );
}
