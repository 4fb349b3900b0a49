import { Stack } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import { useQuery } from "@tanstack/react-query";
import { type Api, answer, api } from "../api/client";
import { Chart } from "../chart/Chart";
import { fixed, significant } from "../figures/numbers";
import { Loaded } from "../shell/Loaded";
import { Warnings } from "../shell/notices";
import { INK } from "../shell/theme";
import { Facts } from "../table/Facts";
import { useUnit } from "../unit/context";

export function SaturationTab() {
  const { ratedVoltageKv, saturation } = useUnit().unit.generator;
  const body = { ratedVoltageKv, ...saturation };
  const result = useQuery({
    queryKey: ["saturation", body],
    queryFn: () => answer(api.POST("/api/v1/calculations/saturation", { body })),
  });
  return (
    <Loaded query={result}>
      {(found) => (
        <Stack>
          <SaturationView result={found} />
          <Warnings warnings={found.warnings} />
        </Stack>
      )}
    </Loaded>
  );
}

export function SaturationView({ result }: { result: Api["SaturationResult"] }) {
  const { airGapFieldCurrentA: airGapA, airGapSlopeVPerA, fieldCurrentOffsetA, curve, readings } = result;
  const place = { x: (point: Api["CurvePoint"]) => point.fieldCurrentPu * (airGapA ?? 1), y: "voltagePu" };
  const top = curve.at(-1)?.voltagePu ?? 0;
  const airGapLine = [0, top].map((voltagePu) => ({ voltagePu, fieldCurrentPu: voltagePu }));
  return (
    <div className="beside">
      <Chart
        title="Open-circuit curve"
        about={readings.length > 0 ? "dots are the readings" : "from the saturation factors"}
        plot={{
          height: 500,
          x: { label: `Field current (${airGapA === undefined ? "pu" : "A"})`, nice: true },
          y: { label: "Voltage (pu)", domain: [0, 1.08 * top] },
          marks: [
            Plot.line(airGapLine, { ...place, stroke: INK.muted, strokeDasharray: "6 3", strokeWidth: 1.2 }),
            Plot.text(airGapLine.slice(1), { ...place, text: ["Air-gap line"], textAnchor: "end", dx: -10 }),
            Plot.line(curve, { ...place, stroke: INK.accent, strokeWidth: 2 }),
            Plot.dot(readings, { ...place, fill: INK.contrast, stroke: "white", r: 4.5 }),
          ],
        }}
      />
      <Facts
        title="Saturation"
        facts={[
          ["S(1.0)", fixed(result.s10, 3)],
          ["S(1.2)", fixed(result.s12, 3)],
          airGapA !== undefined && ["Air-gap field current", `${significant(airGapA)} A`],
          airGapSlopeVPerA !== undefined && ["Slope of the air-gap line", `${significant(airGapSlopeVPerA)} V/A`],
          fieldCurrentOffsetA !== undefined && ["Added to each reading", `${significant(fieldCurrentOffsetA, 2)} A`],
        ]}
      />
    </div>
  );
}
