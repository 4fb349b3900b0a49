import * as Plot from "@observablehq/plot";
import { type Api, answer, api } from "../api/client";
import { Chart } from "../chart/Chart";
import { fixed, short, significant } from "../figures/numbers";
import { only, querySpec } from "../form/spec";
import { INK } from "../shell/theme";
import { Facts } from "../table/Facts";
import { CurveTab } from "./CurveTab";

const LOAD = only(querySpec("getPowerAngle"), "activePowerMw", "reactivePowerMvar", "voltageKv");

export function PowerAngleTab() {
  return (
    <CurveTab
      name="power-angle"
      spec={LOAD}
      read={(params) => answer(api.GET("/api/v1/units/{unit}/power-angle", { params }))}
    >
      {(diagram) => (
        <div className="beside">
          <AngleChart {...diagram} />
          <Facts
            title="With the excitation of this load"
            facts={[
              ["Load angle", `${fixed(diagram.load.loadAngleDeg, 1)}°`],
              ["Stability limit", `${fixed(diagram.greatestAngleDeg, 1)}°`],
              ["Pull-out angle", `${fixed(diagram.pullOutAngleDeg, 1)}°`],
              ["Pull-out power", `${significant(diagram.pullOutPowerMw)} MW`],
              ["Voltage behind Xd", `${fixed(diagram.emfPu, 3)} pu`],
            ]}
          />
        </div>
      )}
    </CurveTab>
  );
}

function AngleChart({ load, points, greatestAngleDeg }: Api["PowerAngle"]) {
  const curve = (field: keyof Api["AnglePoint"], label: string, labelAtDeg: number, strokeDasharray?: string) => {
    const place = { x: "loadAngleDeg", y: field };
    const labelled = points.filter((point) => point.loadAngleDeg === labelAtDeg);
    return [
      Plot.line(points, { ...place, stroke: INK.accent, strokeWidth: strokeDasharray ? 1.2 : 2.2, strokeDasharray }),
      Plot.text(labelled, { ...place, text: [label], fill: INK.dark, stroke: "white", strokeWidth: 7 }),
    ];
  };
  const salient = points.some((point) => point.reluctancePowerMw !== 0);
  // A motor's diagram is the generator's, turned about the origin.
  const atLoad = [[Math.abs(load.loadAngleDeg), Math.abs(load.activePowerMw)]];
  const at = `${significant(load.activePowerMw)} MW, ${significant(load.reactivePowerMvar)} Mvar`;
  return (
    <Chart
      title="Power against load angle"
      about={`excited for ${at}, ${short(load.voltageKv)} kV`}
      plot={{
        height: 480,
        x: { label: "Load angle (°)", ticks: [0, 30, 60, 90, 120, 150, 180] },
        y: { label: "Active power (MW)", nice: true },
        marks: [
          Plot.ruleY([0]),
          Plot.ruleX([greatestAngleDeg], { stroke: INK.contrast, strokeDasharray: "6 3" }),
          Plot.text([[greatestAngleDeg, 0]], { text: ["Stability limit"], textAnchor: "start", dx: 6, dy: 11 }),
          salient ? curve("excitationPowerMw", "From excitation", 125, "6 3") : [],
          salient ? curve("reluctancePowerMw", "From saliency", 125, "2 3") : [],
          curve("activePowerMw", "Total", 140),
          Plot.dot(atLoad, { fill: INK.dark, r: 5 }),
          Plot.text(atLoad, { text: ["This load"], textAnchor: "end", dx: -10, dy: -8 }),
        ],
      }}
    />
  );
}
