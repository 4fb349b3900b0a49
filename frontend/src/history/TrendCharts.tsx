import * as Plot from "@observablehq/plot";
import type { Api } from "../api/client";
import { Chart } from "../chart/Chart";
import { significant } from "../figures/numbers";
import { duration, moment, onWallClock } from "../figures/times";
import { INK } from "../shell/theme";

const QUANTITIES = [
  ["activePowerMw", "Active power", "MW"],
  ["reactivePowerMvar", "Reactive power", "Mvar"],
  ["voltageKv", "Voltage", "kV"],
  ["headM", "Gross head", "m"],
] as const;

interface Props {
  trend: Api["Trend"];
  from: string;
  to: string;
  zone: string;
  height?: number;
}

/** Each quantity over time. Time that no sample covers stays blank. */
export function TrendCharts({ trend, from, to, zone, height = 250 }: Props) {
  const width = 1000 * trend.bucketSeconds;
  const axisTime = (instant: string, later = 0) => onWallClock(Date.parse(instant) + later, zone);
  return QUANTITIES.map(([field, label, unit]) => {
    const buckets = trend.buckets.flatMap(({ time, [field]: spread }) =>
      spread ? [{ ...spread, time, start: axisTime(time), end: axisTime(time, width) }] : [],
    );
    const steps = buckets.flatMap(({ time, start, end, mean }, i) => {
      const joined = Date.parse(buckets[i + 1]?.time ?? "") - Date.parse(time) < 1.5 * width;
      return [[start, mean], [end, mean], ...(joined ? [] : [[end, Number.NaN]])];
    });
    const describe = ({ time, min, mean, max }: (typeof buckets)[number]) =>
      `${moment(time, zone)}\nMean ${significant(mean)} ${unit}\nFrom ${significant(min)} to ${significant(max)}`;
    return (
      buckets.length > 0 && (
        <Chart
          key={field}
          title={label}
          about={`mean and range in each ${duration(trend.bucketSeconds)}`}
          plot={{
            height,
            marginBottom: 50,
            x: { type: "utc", domain: [axisTime(from), axisTime(to)], label: `Time (${zone})` },
            y: { label: `${label} (${unit})`, nice: true },
            marks: [
              Plot.rect(buckets, { x1: "start", x2: "end", y1: "min", y2: "max", fill: INK.pale, stroke: INK.pale }),
              Plot.line(steps, { stroke: INK.accent, strokeWidth: 1 }),
              Plot.tip(buckets, Plot.pointerX({ x: "start", y: "mean", title: describe })),
            ],
          }}
        />
      )
    );
  });
}
