import * as Plot from "@observablehq/plot";
import type { Api } from "../api/client";
import { Chart } from "../chart/Chart";
import { decimalsFor } from "../figures/numbers";
import { period } from "../figures/times";
import { LOSS_KINDS, word } from "../figures/words";
import { INK } from "../shell/theme";
import { type Column, DataTable } from "../table/DataTable";

type Month = Api["MonthFigures"];

const MOST_TICKS = 6;

export function MonthChart({ analysis }: { analysis: Api["Analysis"] }) {
  const { months } = analysis;
  const every = [1, 2, 3, 6].find((step) => months.length <= MOST_TICKS * step) ?? 12 * Math.ceil(months.length / 72);
  return (
    <Chart
      title="Energy lost, by month"
      about={period(analysis, analysis.origin.timeZone)}
      plot={{
        height: 340,
        x: {
          type: "band",
          label: "Month",
          padding: months.length < 4 ? 0.6 : 0.15,
          ticks: months.filter((_, i) => i % every === 0).map(({ month }) => month),
        },
        y: { label: "Energy lost (MWh)", nice: true },
        marks: [Plot.barY(months, { x: "month", y: (month: Month) => month.energy.lossMwh, fill: INK.accent })],
      }}
    />
  );
}

export function MonthTables({ analysis }: { analysis: Api["Analysis"] }) {
  const total: Month = { ...analysis, month: "Period" };
  const decimals = decimalsFor([analysis.energy.lossMwh], 5);
  const column =
    (unit: string, digits: number) =>
    (label: string, value: (month: Month) => number | undefined): Column<Month> => ({
      label,
      unit,
      decimals: digits,
      value,
    });
  const [mwh, pct, time] = [column("MWh", decimals), column("%", 2), column("h", 1)];
  const ifAny = (columns: Column<Month>[]) => columns.filter(({ value }) => value(total));
  const table = (title: string, columns: Column<Month>[]) => (
    <DataTable
      title={title}
      rows={analysis.months}
      total={total}
      columns={[{ label: "Month", value: ({ month }) => month }, ...columns]}
    />
  );
  return (
    <>
      {table("Efficiency and energy by month", [
        pct("By energy", (month) => month.efficiency.energyWeightedPct),
        pct("By time", (month) => month.efficiency.timeWeightedPct),
        ...ifAny([pct("As a motor", (month) => month.efficiency.motorEnergyWeightedPct)]),
        mwh("Generated", (month) => month.energy.generatedMwh),
        ...ifAny([mwh("Drawn as a motor", (month) => month.energy.consumedMwh)]),
        mwh("Lost", (month) => month.energy.lossMwh),
        ...ifAny(LOSS_KINDS.map(([kind, label]) => mwh(label, (month) => month.energy.losses[`${kind}Mwh`]))),
      ])}
      {table("Hours by month", [
        time("Generating", (month) => month.hours.generating),
        time("Condensing", (month) => month.hours.condensing),
        ...ifAny([time("Motoring", (month) => month.hours.motoring)]),
        time("Stopped", (month) => month.hours.stopped),
        time("Missing", (month) => month.hours.missing),
        time("Past any limit", (month) => month.hours.outsideCapability),
        ...ifAny(
          analysis.hoursPastLimits.map(({ limit }) =>
            time(word(limit), (month) => month.hoursPastLimits.find((past) => past.limit === limit)?.hours),
          ),
        ),
      ])}
    </>
  );
}
