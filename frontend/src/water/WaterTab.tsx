import { Button, Stack } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import { Link } from "react-router";
import { JobProgress } from "../analysis/JobProgress";
import type { Api } from "../api/client";
import { Chart } from "../chart/Chart";
import { fixed, hours, percent } from "../figures/numbers";
import { word } from "../figures/words";
import { PlantButton } from "../plant/PlantButton";
import { Loaded } from "../shell/Loaded";
import { Empty, Warnings } from "../shell/notices";
import { INK } from "../shell/theme";
import { DataTable } from "../table/DataTable";
import { useUnit } from "../unit/context";
import { Days, useDays } from "./Days";
import { FromStudy, isUnmeasured } from "./FromStudy";
import { rounded, Tiles } from "./Tiles";
import { useStudy } from "./useStudy";

export function WaterTab() {
  const { unit, plant, history } = useUnit();
  const { query, job } = useStudy(useDays(plant.timeZone));
  if (history.samples === 0) {
    return <Empty text="This needs a history. Import one first." />;
  }
  return (
    <Stack>
      <Days>
        <PlantButton plant={plant}>Set the price of energy</PlantButton>
        {!unit.turbine && (
          <Button component={Link} to="../turbine">
            Give the unit a turbine
          </Button>
        )}
      </Days>
      {query.isFetching && job ? (
        <JobProgress doing="Taking the history from water to wire" job={job} />
      ) : (
        <Loaded query={query}>
          {(study) => (
            <FromStudy study={study}>
              <Chain result={study.result} />
            </FromStudy>
          )}
        </Loaded>
      )}
    </Stack>
  );
}

function Chain({ result }: { result: Api["WaterToWireStudy"] }) {
  const { currency, waterM3, allLosses, tenthOfAPoint, reactive, losses } = result;
  const yearly = (worth: Api["Worth"]) =>
    currency ? rounded(worth.perYear, currency) : rounded(worth.mwhPerYear, "MWh");
  const rows = [
    ...losses.map(({ link, worth }) => ({
      label: link === "MOTORING" ? "Electrical, while pumping" : word(link),
      ...worth,
    })),
    { label: "All losses", ...allLosses },
    { label: "Of those, for reactive power", ...reactive },
    { label: "0.1 point of efficiency", ...tenthOfAPoint },
  ];
  const money = (label: string, field: "perYear" | "presentValue") => ({
    label,
    unit: currency,
    value: (row: Api["Worth"]) => row[field],
    show: (row: Api["Worth"]) => rounded(row[field]),
  });
  return (
    <>
      <Tiles
        estimated={isUnmeasured(result.basis)}
        tiles={[
          waterM3 === undefined
            ? ["Generator", percent(result.generatorPct), "By energy"]
            : ["Headwater to grid", percent(result.gridPct), `Turbine and generator ${percent(result.unitPct)}`],
          waterM3 !== undefined && [
            "Water used",
            rounded(waterM3 / 1e6, "million m³"),
            result.roughHours > 0 ? `${hours(result.roughHours)} in rough zones` : undefined,
          ],
          ["Losses cost, each year", yearly(allLosses), `Reactive power: ${yearly(reactive)}`],
          [
            "0.1 point is worth, each year",
            yearly(tenthOfAPoint),
            currency && `${rounded(tenthOfAPoint.presentValue, currency)} over the plant's life`,
          ],
        ]}
      />
      <div className="beside" style={{ "--aside": "520px" }}>
        {result.inputMwh > 0 && <Cascade result={result} />}
        <DataTable
          title="What the losses cost"
          rows={rows}
          columns={[
            { label: "Loss", value: (row) => row.label },
            { label: "Each year", unit: "MWh", value: (row) => row.mwhPerYear, show: (row) => rounded(row.mwhPerYear) },
            ...(currency ? [money("Each year", "perYear"), money("Present value", "presentValue")] : []),
          ]}
        />
      </div>
      <Warnings warnings={result.warnings} />
    </>
  );
}

/** Each loss takes its step off what came in. */
function Cascade({ result: { inputMwh, deliveredMwh, losses, waterM3, basis } }: { result: Api["WaterToWireStudy"] }) {
  let left = inputMwh;
  const steps = losses
    .filter(({ link }) => link !== "MOTORING")
    .map(({ link, mwh }) => {
      left -= mwh;
      return { label: word(link), from: left, to: left + mwh, loss: true };
    });
  const bars = [
    { label: waterM3 === undefined ? "Shaft" : "Headwater", from: 0, to: inputMwh, loss: false },
    ...steps,
    { label: "Delivered", from: 0, to: deliveredMwh, loss: false },
  ];
  type Bar = (typeof bars)[number];
  return (
    <Chart
      title="From water to wire"
      plot={{
        height: 110 + 38 * bars.length,
        marginLeft: 96,
        marginRight: 130,
        x: { label: "Energy in the period (MWh)", ticks: 4 },
        y: { type: "band", label: null, tickSize: 0, domain: bars.map(({ label }) => label) },
        marks: [
          Plot.barX(bars, {
            y: "label",
            x1: "from",
            x2: "to",
            fill: (bar: Bar) => (bar.loss ? INK.contrast : INK.accent),
            fillOpacity: isUnmeasured(basis) ? 0.45 : 1,
            stroke: INK.dark,
            strokeWidth: 0.5,
          }),
          Plot.text(bars, {
            y: "label",
            x: inputMwh,
            dx: 8,
            textAnchor: "start",
            text: ({ from, to }: Bar) => `${rounded(to - from)} (${fixed((100 * (to - from)) / inputMwh, 1)} %)`,
          }),
        ],
      }}
    />
  );
}
