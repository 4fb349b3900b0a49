import { Stack, Text } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import { useQuery } from "@tanstack/react-query";
import { group } from "d3-array";
import { type Api, answer, api } from "../api/client";
import { Chart } from "../chart/Chart";
import { short } from "../figures/numbers";
import { draftOf } from "../form/draft";
import { StoredForm } from "../form/StoredForm";
import { inputSpec, only } from "../form/spec";
import { Loaded } from "../shell/Loaded";
import { Warnings } from "../shell/notices";
import { INK } from "../shell/theme";
import { useUnit } from "../unit/context";
import { isUnmeasured } from "./FromStudy";
import { titleOf } from "./sides";

const SPEC = only(inputSpec("UnitInput"), "turbine", "transformer");

export function TurbineTab() {
  const { unit } = useUnit();
  const path = { unit: unit.key };
  return (
    <Stack>
      {unit.turbine ? (
        <Curves unit={unit} turbine={unit.turbine} />
      ) : (
        <Text size="sm">
          With a turbine's curve, the map and the figures go from water to wire. If you have none, choose Prediction as
          its origin. A campaign can give it a tested one.
        </Text>
      )}
      <StoredForm
        spec={SPEC}
        draft={draftOf(unit)}
        revision={unit.revision}
        save={(input: Partial<Api["UnitInput"]>, revision) =>
          answer(api.PUT("/api/v1/units/{unit}", { params: { path }, body: { ...unit, ...input, revision } }))
        }
      />
    </Stack>
  );
}

function Curves({ unit, turbine }: { unit: Api["Unit"]; turbine: Api["Turbine"] }) {
  const params = { path: { unit: unit.key }, query: { revision: unit.revision } };
  const curves = useQuery({
    queryKey: ["turbine", params],
    queryFn: () => answer(api.GET("/api/v1/units/{unit}/turbine-curves", { params })),
  });
  const place = { x: "shaftPowerMw", y: "efficiencyPct" };
  return (
    <Loaded query={curves}>
      {({ basis, points, warnings }) => (
        <div className="beside">
          <Chart
            title={titleOf("Turbine efficiency", turbine)}
            about={basis}
            plot={{
              height: 340,
              marginRight: 56,
              x: { label: "Shaft power (MW)", zero: true },
              y: { label: "Efficiency (%)", nice: true },
              marks: [
                ...[...group(points, (point) => point.netHeadM)].flatMap(([head, line]) => [
                  Plot.line(line, {
                    ...place,
                    stroke: INK.accent,
                    strokeWidth: 2,
                    strokeDasharray: isUnmeasured(basis) ? "6 4" : undefined,
                  }),
                  Plot.text(line.slice(-1), {
                    ...place,
                    text: () => `${short(head)} m`,
                    textAnchor: "start",
                    dx: 6,
                    stroke: "white",
                    fill: INK.dark,
                  }),
                ]),
                Plot.dot(turbine.curve.table ?? [], { ...place, fill: INK.dark, r: 2.5 }),
              ],
            }}
          />
          <Warnings warnings={warnings} />
        </div>
      )}
    </Loaded>
  );
}
