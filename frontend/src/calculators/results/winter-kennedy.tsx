import { SimpleGrid } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import type { Api } from "../../api/client";
import { Chart } from "../../chart/Chart";
import { INK } from "../../shell/theme";
import { DataTable } from "../../table/DataTable";
import { plusMinusOf } from "../EfficiencyChart";
import type { ViewProps } from "../methods";

export function View({ result, input }: ViewProps<Api["WinterKennedy"], Api["WinterKennedyInput"]>) {
  const list = result.relative ? "indexes" : "dischargesM3s";
  const [label, unit] = result.relative ? ["Relative index", ""] : ["Discharge", "m³/s"];
  const rows = (result[list] ?? []).map((value, i) => ({
    kpa: input.differentialPressuresKpa[i],
    value,
    plusMinus: plusMinusOf(result, `${list}[${i}]`),
  }));
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
      <Chart
        title={result.relative ? "Relative index, not calibrated" : "Calibrated discharge"}
        about={result.relative ? undefined : "rings: calibration"}
        plot={{
          height: 340,
          x: { label: "Differential pressure (kPa)", zero: true, nice: true },
          y: { label: unit ? `${label} (${unit})` : label, zero: true, nice: true },
          marks: [
            Plot.dot(input.calibration ?? [], {
              x: "differentialPressureKpa",
              y: "dischargeM3s",
              stroke: INK.contrast,
              r: 6,
            }),
            Plot.dot(rows, { x: "kpa", y: "value", fill: INK.accent, r: 4 }),
          ],
        }}
      />
      <DataTable
        title="Test points"
        rows={rows}
        columns={[
          { label: "Differential pressure", unit: "kPa", value: (row) => row.kpa },
          { label, unit, value: (row) => row.value },
          { label: "± at 95 %", unit, value: (row) => row.plusMinus },
        ]}
      />
    </SimpleGrid>
  );
}
