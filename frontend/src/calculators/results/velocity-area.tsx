import { SimpleGrid } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import type { Api } from "../../api/client";
import { Chart } from "../../chart/Chart";
import { significant } from "../../figures/numbers";
import { INK } from "../../shell/theme";
import type { ViewProps } from "../methods";

export function View({ result: { profiles }, input }: ViewProps<Api["VelocityArea"], Api["VelocityAreaInput"]>) {
  const place = { x: "distanceM", y: "velocityMs" };
  const fastest = Math.max(...profiles.flatMap(({ curve }) => curve.map((point) => point.velocityMs)));
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
      {profiles.map(({ name, meanVelocityMs, readings, curve }) => (
        <Chart
          key={name}
          title={name}
          about={`mean ${significant(meanVelocityMs)} m/s`}
          plot={{
            height: 260,
            x: { label: input.diameterM === undefined ? "Above the floor (m)" : "From the axis (m)" },
            y: { label: "Velocity (m/s)", domain: [0, fastest], nice: true, ticks: 5 },
            marks: [
              Plot.areaY(curve, { ...place, fill: INK.pale, fillOpacity: 0.4 }),
              Plot.line(curve, { ...place, stroke: INK.accent }),
              Plot.dot(readings, { ...place, fill: INK.contrast, stroke: "white", r: 4.5 }),
            ],
          }}
        />
      ))}
    </SimpleGrid>
  );
}
