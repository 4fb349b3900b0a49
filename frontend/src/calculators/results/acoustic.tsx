import { SimpleGrid } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import type { Api } from "../../api/client";
import { Chart } from "../../chart/Chart";
import { INK } from "../../shell/theme";
import { DataTable } from "../../table/DataTable";
import type { ViewProps } from "../methods";

export function View({ result: { paths } }: ViewProps<Api["Acoustic"]>) {
  const place = { x: "velocityMs", y: "positionRatio" };
  const inPlane = (plane: number) => paths.filter((path) => path.plane === plane);
  return (
    <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
      <Chart
        title="Velocity along each path"
        about={inPlane(2).length > 0 ? "dots: plane 1; rings: plane 2" : undefined}
        plot={{
          height: 340,
          x: { label: "Velocity (m/s)", zero: true, nice: true },
          y: { label: "Position, over the radius", domain: [-1, 1] },
          marks: [
            Plot.ruleY(paths, { y: "positionRatio", x1: 0, x2: "velocityMs", stroke: INK.pale, strokeWidth: 3 }),
            Plot.dot(inPlane(1), { ...place, fill: INK.accent, r: 4 }),
            Plot.dot(inPlane(2), { ...place, stroke: INK.contrast, r: 6 }),
          ],
        }}
      />
      <DataTable
        title="Paths"
        rows={paths}
        columns={[
          { label: "Plane", unit: "", decimals: 0, value: (path) => path.plane },
          { label: "Position", unit: "", decimals: 4, value: (path) => path.positionRatio },
          { label: "Weight", unit: "", decimals: 5, value: (path) => path.weight },
          { label: "Velocity", unit: "m/s", value: (path) => path.velocityMs },
          { label: "Speed of sound", unit: "m/s", decimals: 1, value: (path) => path.soundSpeedMs },
        ]}
      />
    </SimpleGrid>
  );
}
