import * as Plot from "@observablehq/plot";
import type { Api } from "../../api/client";
import { Chart } from "../../chart/Chart";
import { word } from "../../figures/words";
import { INK } from "../../shell/theme";
import { DataTable } from "../../table/DataTable";
import type { ViewProps } from "../methods";

const LOOKS = {
  GORDON: { stroke: INK.dark, strokeDasharray: "2 4" },
  BRANDT_DOERING: { stroke: INK.accent, strokeDasharray: "8 4" },
  CANMET: { stroke: INK.contrast, strokeDasharray: "12 3 2 3" },
};

export function View({ result, input }: ViewProps<Api["TurbineCurve"], Api["TurbineCurveInput"]>) {
  const place = { x: "dischargeM3s", y: "efficiencyPct" };
  return (
    <div className="beside" style={{ "--aside": "400px" }}>
      <Chart
        title="Predicted efficiency"
        about={input.measured ? "broken lines are predicted; dots are measured" : "not measured"}
        plot={{
          x: { label: "Discharge (m³/s)" },
          y: { label: "Efficiency (%)", domain: [0, 100] },
          marks: [
            ...result.curves.flatMap(({ model, points }, i) => {
              const key = [0.62, 0.7].map((share) => [share * input.ratedDischargeM3s, 24 - 7 * i]);
              return [
                Plot.line(points, { ...place, ...LOOKS[model], strokeWidth: 2 }),
                Plot.line(key, { ...LOOKS[model], strokeWidth: 2 }),
                Plot.text(key.slice(1), { text: () => word(model), textAnchor: "start", dx: 6 }),
              ];
            }),
            Plot.dot(input.measured ?? [], { ...place, fill: INK.dark, r: 4 }),
          ],
        }}
      />
      <div>
        <DataTable
          title="Models"
          rows={result.curves}
          columns={[
            { label: "Model", value: (curve) => word(curve.model) },
            { label: "Predicted peak", unit: "%", decimals: 1, value: (curve) => curve.peakEfficiencyPct },
            { label: "Off the measured", unit: "points", decimals: 1, value: (curve) => curve.errorPoints },
          ]}
        />
        <DataTable
          title={`Predicted by ${word(result.model)}`}
          rows={result.points}
          columns={[
            { label: "Discharge", unit: "m³/s", value: (point) => point.dischargeM3s },
            { label: "Predicted efficiency", unit: "%", decimals: 1, value: (point) => point.efficiencyPct },
          ]}
        />
      </div>
    </div>
  );
}
