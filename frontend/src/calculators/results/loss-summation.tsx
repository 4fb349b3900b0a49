import * as Plot from "@observablehq/plot";
import type { Api } from "../../api/client";
import { Chart } from "../../chart/Chart";
import { decimalsFor } from "../../figures/numbers";
import { LOSS_KINDS } from "../../figures/words";
import { INK } from "../../shell/theme";
import { type Column, DataTable } from "../../table/DataTable";
import type { ViewProps } from "../methods";

export function View({ result, input }: ViewProps<Api["Summation"], Api["SummationInput"]>) {
  const rows = result.points.map((point, i) => ({
    ...point,
    weight: input.points[i]?.weight,
    plusMinus: result.budgets.find(({ figure }) => figure === `points[${i}].efficiencyPct`)?.plusMinus,
  }));
  type Row = (typeof rows)[number];
  const kw = {
    unit: "kW",
    decimals: decimalsFor(
      rows.map((row) => row.losses.totalKw),
      5,
    ),
  };
  const losses = LOSS_KINDS.map(
    ([kind, label]): Column<Row> => ({ label, ...kw, value: (row) => row.losses[`${kind}Kw`] }),
  );
  const place = { x: "activePowerMw", y: "efficiencyPct" };
  const bound = (sign: number) => (row: Row) => row.efficiencyPct + sign * (row.plusMinus ?? 0);
  return (
    <>
      <DataTable
        title="Load points"
        rows={rows}
        columns={[
          { label: "Active power", unit: "MW", value: (row) => row.activePowerMw },
          { label: "Weight", unit: "", value: (row) => row.weight },
          { label: "Efficiency", unit: "%", decimals: 3, value: (row) => row.efficiencyPct },
          { label: "± at 95 %", unit: "points", decimals: 3, value: (row) => row.plusMinus },
          { label: "All losses", ...kw, value: (row) => row.losses.totalKw },
          ...losses.filter(({ value }) => rows.some(value)),
        ]}
      />
      <div style={{ maxWidth: 760 }}>
        <Chart
          title="Efficiency at each load"
          plot={{
            height: 340,
            x: { label: "Active power (MW)", zero: true, nice: true },
            y: { label: "Efficiency (%)", nice: true },
            marks: [
              Plot.ruleX(rows, { x: "activePowerMw", y1: bound(-1), y2: bound(1), stroke: INK.dark, marker: "tick" }),
              Plot.dot(rows, { ...place, fill: INK.accent, r: 4 }),
            ],
          }}
        />
      </div>
    </>
  );
}
