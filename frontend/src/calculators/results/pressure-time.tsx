import { SimpleGrid, Text } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import type { Api } from "../../api/client";
import { Chart } from "../../chart/Chart";
import { fixed } from "../../figures/numbers";
import { INK } from "../../shell/theme";
import type { ViewProps } from "../methods";

export function View({ result }: ViewProps<Api["PressureTime"]>) {
  const { trace, closureStartS, closureEndS, averagedFromS, averagedToS } = result;
  const x = { label: "Time (s)", ticks: 8 };
  const moments = () => [
    Plot.rectX([result], { x1: "averagedFromS", x2: "averagedToS", fill: INK.pale, fillOpacity: 0.4 }),
    Plot.ruleX([closureStartS, closureEndS], { stroke: INK.dark, strokeDasharray: "4 3" }),
    Plot.ruleY([0]),
  ];
  return (
    <>
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
        <Chart
          title="Pressure trace"
          about="with the friction line (thick)"
          plot={{
            height: 360,
            x,
            y: { label: "Differential pressure (kPa)", nice: true },
            marks: [
              ...moments(),
              Plot.line(trace, { x: "timeS", y: "differentialPressureKpa", stroke: INK.accent, strokeWidth: 1 }),
              Plot.line(trace, { x: "timeS", y: "frictionKpa", stroke: INK.contrast, strokeWidth: 2.5 }),
            ],
          }}
        />
        <Chart
          title="Discharge during the closure"
          plot={{
            height: 360,
            x,
            y: { label: "Discharge (m³/s)", nice: true },
            marks: [...moments(), Plot.line(trace, { x: "timeS", y: "dischargeM3s", stroke: INK.accent })],
          }}
        />
      </SimpleGrid>
      <Text size="sm">
        The closure is taken from {fixed(closureStartS, 2)} to {fixed(closureEndS, 2)} s (dashed), and the integral is
        averaged from {fixed(averagedFromS, 2)} to {fixed(averagedToS, 2)} s (shaded). If the pressure leaves its steady
        level before the first line, give the closure's times under Trace.
      </Text>
    </>
  );
}
