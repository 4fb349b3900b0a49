import { SimpleGrid } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import type { Api } from "../../api/client";
import { Chart } from "../../chart/Chart";
import { significant } from "../../figures/numbers";
import { INK } from "../../shell/theme";
import { DataTable } from "../../table/DataTable";
import { LawChart } from "../LawChart";
import type { ViewProps } from "../methods";

const MOST_POINTS = 2000;

export function View({ result, input }: ViewProps<Api["Retardation"], Api["RetardationInput"]>) {
  const traces = [input.excited, input.unexcited, input.shortCircuit];
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
      <LawChart
        title="No-load test"
        quantity="Voltage (kV)"
        loss="Absorbed power (kW)"
        readings={result.noLoad.map((point) => [point.voltageKv, point.lossKw])}
        law={{ atZero: result.mechanicalKw, at: input.ratedVoltageKv, lossKw: result.noLoadKw }}
      />
      <DataTable
        title="Coast-downs"
        rows={result.coastDowns}
        columns={[
          { label: "Run", value: (run) => run.name },
          { label: "Deceleration", unit: "rpm/s", value: (run) => run.decelerationRpmS },
          {
            label: "± from scatter",
            unit: "%",
            value: (run) => run.fitUncertaintyPct,
            show: (run) => significant(run.fitUncertaintyPct, 2),
          },
          {
            label: "Scatter",
            unit: "rpm",
            value: (run) => run.scatterRpm,
            show: (run) => significant(run.scatterRpm, 2),
          },
          { label: "Readings", unit: "", decimals: 0, value: (run) => run.readings },
        ]}
      />
      {result.coastDowns.map((run, i) => {
        const { timeS = [], speedRpm = [] } = traces[i] ?? {};
        const stride = Math.ceil(timeS.length / MOST_POINTS);
        const logged = timeS.flatMap((time, j) => (j % stride === 0 ? [[time, speedRpm[j]]] : []));
        return <CoastDown key={run.name} run={run} logged={logged} ratedRpm={input.ratedSpeedRpm} />;
      })}
    </SimpleGrid>
  );
}

function CoastDown({
  run,
  logged,
  ratedRpm,
}: {
  run: Api["CoastDown"];
  logged: (number | undefined)[][];
  ratedRpm: number;
}) {
  const x = { label: "Time (s)", ticks: 6 };
  return (
    <>
      <Chart
        title={`${run.name}: speed`}
        about="logged (pale) and fitted"
        plot={{
          height: 280,
          x,
          y: { label: "Speed (rpm)", nice: true },
          marks: [
            Plot.ruleY([ratedRpm], { stroke: INK.contrast, strokeDasharray: "6 3" }),
            Plot.text([ratedRpm], { y: Plot.identity, text: ["Rated speed"], frameAnchor: "right", dy: -9 }),
            Plot.line(logged, { stroke: INK.pale, strokeWidth: 6 }),
            Plot.line(run.points, { x: "timeS", y: "fittedRpm", stroke: INK.dark, strokeWidth: 1.2 }),
          ],
        }}
      />
      <Chart
        title={`${run.name}: residuals`}
        about="a pattern means a disturbed run"
        plot={{
          height: 280,
          x,
          y: { label: "Logged − fitted (rpm)", nice: true, ticks: 5 },
          marks: [Plot.ruleY([0]), Plot.dot(run.points, { x: "timeS", y: "residualRpm", fill: INK.accent, r: 1.3 })],
        }}
      />
    </>
  );
}
