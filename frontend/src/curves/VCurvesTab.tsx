import { Box } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import { type Api, answer, api } from "../api/client";
import { Chart } from "../chart/Chart";
import { short, significant } from "../figures/numbers";
import { INK } from "../shell/theme";
import { CurveTab } from "./CurveTab";

export function VCurvesTab() {
  return (
    <CurveTab name="v-curves" read={(params) => answer(api.GET("/api/v1/units/{unit}/v-curves", { params }))}>
      {(curves) => (
        <Box maw={900}>
          <VCurveChart {...curves} />
        </Box>
      )}
    </CurveTab>
  );
}

function VCurveChart({
  voltageKv,
  curves,
  airGapFieldCurrentA,
  ratedFieldCurrentPu,
  ratedStatorCurrentA,
}: Api["VCurves"]) {
  const fieldUnit = airGapFieldCurrentA === undefined ? "pu" : "A";
  const ratedField = ratedFieldCurrentPu * (airGapFieldCurrentA ?? 1);
  const points = curves.flatMap(({ activePowerMw, points: ofCurve }) =>
    ofCurve.map((point) => ({
      power: `${significant(activePowerMw, 3)} MW`,
      field: point.fieldCurrentA ?? point.fieldCurrentPu,
      stator: point.statorCurrentA,
      reactive: point.reactivePowerMvar,
    })),
  );
  const feet = points.filter(({ reactive }) => reactive === 0);
  const place = { x: "field", y: "stator" };
  const halo = { fill: INK.dark, stroke: "white", strokeWidth: 5 };
  const describe = ({ power, field, stator, reactive }: (typeof points)[number]) =>
    `${power}, ${significant(reactive)} Mvar\nField ${significant(field)} ${fieldUnit}\nStator ${significant(stator)} A`;
  return (
    <Chart
      title="V curves"
      about={`at ${short(voltageKv)} kV, within the generator's limits`}
      plot={{
        height: 520,
        x: { label: `Field current (${fieldUnit})`, domain: [0, 1.08 * ratedField] },
        y: { label: "Stator current (A)", domain: [0, 1.08 * ratedStatorCurrentA] },
        marks: [
          Plot.ruleY([ratedStatorCurrentA], { stroke: INK.contrast, strokeDasharray: "6 3" }),
          Plot.ruleX([ratedField], { stroke: INK.contrast, strokeDasharray: "6 3" }),
          Plot.text([[0, ratedStatorCurrentA]], { text: ["Rated stator current"], textAnchor: "start", dx: 6, dy: -9 }),
          Plot.text([[ratedField, 0]], { text: ["Rated field current"], textAnchor: "end", dx: -6, dy: -10 }),
          Plot.line(feet, { ...place, stroke: INK.muted, strokeDasharray: "2 3", strokeWidth: 1 }),
          Plot.line(points, { ...place, z: "power", stroke: INK.accent, strokeWidth: 1.8 }),
          Plot.text(feet, { ...place, ...halo, text: "power", dy: -16 }),
          Plot.tip(points, Plot.pointer({ ...place, title: describe })),
        ],
      }}
    />
  );
}
