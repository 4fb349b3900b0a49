import { useMemo } from "react";
import type { Api } from "../api/client";
import { decimalsFor } from "../figures/numbers";
import { MapChart } from "../map/MapChart";
import { DataTable } from "../table/DataTable";

export function ComparisonView({ result }: { result: Api["Comparison"] }) {
  const { designs, maps, histogram } = result;
  const mwh = { unit: "MWh", decimals: decimalsFor(designs.map((design) => design.lossMwhPerYear)) };
  const sized = designs.filter((design) => design.sizing);
  return (
    <>
      <DataTable
        title="Designs"
        rows={designs}
        columns={[
          { label: "Design", value: (design) => design.name },
          { label: "Rated", unit: "%", decimals: 3, value: (design) => design.ratedPct },
          { label: "By time", unit: "%", decimals: 3, value: (design) => design.weightedEfficiencyPct },
          {
            label: "Against the first, by time",
            unit: "points",
            decimals: 3,
            value: (design) => design.differencePoints,
          },
          { label: "By energy", unit: "%", decimals: 3, value: (design) => design.energyWeightedPct },
          {
            label: "Against the first, by energy",
            unit: "points",
            decimals: 3,
            value: (design) => design.energyDifferencePoints,
          },
          { label: "Lost each year", ...mwh, value: (design) => design.lossMwhPerYear },
          { label: "Against the first", ...mwh, value: (design) => design.differenceMwhPerYear },
          { label: "Past a limit", unit: "% of time", decimals: 1, value: (design) => design.outsideCapabilityPct },
        ]}
      />
      {sized.length > 0 && (
        <DataTable
          title="Sizing, and what the first design would be at each bore"
          rows={sized}
          columns={[
            { label: "Design", value: (design) => design.name },
            {
              label: "Esson's coefficient",
              unit: "kVA·min/m³",
              decimals: 2,
              value: ({ sizing }) => sizing?.essonKvaMinM3,
            },
            { label: "Peripheral speed", unit: "m/s", decimals: 1, value: ({ sizing }) => sizing?.peripheralSpeedMs },
            { label: "Expected length", unit: "m", decimals: 2, value: ({ sizing }) => sizing?.expectedLengthM },
            { label: "Expected windage", unit: "kW", decimals: 0, value: ({ sizing }) => sizing?.expectedWindageKw },
            {
              label: "Expected field current",
              unit: "% of the first",
              decimals: 0,
              value: ({ sizing }) => sizing?.expectedFieldCurrentPct,
            },
          ]}
        />
      )}
      {maps.map((map) => (
        <Difference key={map.name} map={map} first={designs[0]?.name ?? ""} histogram={histogram} />
      ))}
    </>
  );
}

function Difference({
  map,
  first,
  histogram,
}: {
  map: Api["DifferenceMap"];
  first: string;
  histogram?: Api["Histogram"];
}) {
  const content = useMemo(
    () => ({ grid: { ...map, values: map.differencesPoints }, regions: map.regions, histogram, markers: [] }),
    [map, histogram],
  );
  return (
    <div style={{ maxWidth: 1000 }}>
      <MapChart
        title={`${map.name} against ${first}`}
        about={`over the chart of ${first}, at rated voltage`}
        quantity={`Efficiency of ${map.name} less that of ${first} (points)`}
        content={content}
      />
    </div>
  );
}
