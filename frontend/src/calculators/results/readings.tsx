import { SimpleGrid } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import type { Api } from "../../api/client";
import { Chart } from "../../chart/Chart";
import { decimalsFor } from "../../figures/numbers";
import { INK } from "../../shell/theme";
import { DataTable } from "../../table/DataTable";
import type { ViewProps } from "../methods";

export function View({ result }: ViewProps<Api["Readings"]>) {
  const rows = result.readings.map((reading, i) => ({ ...reading, number: i + 1, at: reading.load ?? i + 1 }));
  type Row = (typeof rows)[number];
  const overLoads = rows[0]?.load !== undefined;
  const inOrder = rows.toSorted((a, b) => a.at - b.at);
  const figure = { unit: "", decimals: decimalsFor([result.mean], 5) };
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
      <Chart
        title="Readings"
        about="crosses are rejected; the band is the random uncertainty"
        plot={{
          height: 340,
          x: overLoads ? { label: "Load", inset: 8 } : { label: "Reading no.", inset: 8, interval: 1, type: "linear" },
          y: { label: "Value", nice: true },
          marks: [
            Plot.areaY(inOrder, {
              x: "at",
              y1: (row: Row) => row.fitted - row.plusMinus,
              y2: (row: Row) => row.fitted + row.plusMinus,
              fill: INK.pale,
            }),
            Plot.line(inOrder, { x: "at", y: "fitted", stroke: INK.accent }),
            Plot.dot(
              rows.filter((row) => !row.rejected),
              { x: "at", y: "value", fill: INK.dark, r: 3 },
            ),
            Plot.dot(
              rows.filter((row) => row.rejected),
              { x: "at", y: "value", stroke: INK.contrast, strokeWidth: 2, symbol: "times", r: 6 },
            ),
          ],
        }}
      />
      <DataTable
        title="Each reading"
        rows={rows}
        columns={[
          { label: "No.", unit: "", decimals: 0, value: (row) => row.number },
          ...(overLoads ? [{ label: "Load", unit: "", value: (row: Row) => row.load }] : []),
          { label: "Value", ...figure, value: (row) => row.value },
          { label: overLoads ? "Curve" : "Mean", ...figure, value: (row) => row.fitted },
          {
            label: "Outcome",
            value: (row) => (row.rejected ? "Rejected" : "Kept"),
            show: (row) => (row.rejected ? <b>Rejected</b> : "Kept"),
          },
        ]}
      />
    </SimpleGrid>
  );
}
