import { Group, Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useMemo } from "react";
import { AnalysisStatus } from "../analysis/AnalysisStatus";
import { Figures } from "../analysis/Figures";
import { PeriodForm } from "../analysis/PeriodForm";
import { useAnalysis } from "../analysis/useAnalysis";
import { type Api, answer, api } from "../api/client";
import { VOLTAGE } from "../curves/CurveTab";
import { decimalsFor, fixed, percent, short } from "../figures/numbers";
import { period } from "../figures/times";
import { AddressForm, useAddress } from "../form/AddressForm";
import { Loaded } from "../shell/Loaded";
import { Warnings } from "../shell/notices";
import { FromResult } from "../shell/subject";
import { useUnit } from "../unit/context";
import { readUnit } from "../unit/queries";
import type { MapContent } from "./layout";
import { MapChart } from "./MapChart";
import { Readout } from "./Readout";

export function MapTab() {
  const { unit } = useUnit();
  const state = useAnalysis();
  const { analysis } = state;
  // Beside an earlier analysis stands the map of the nameplate that it used.
  const revision = analysis?.origin.unitRevision ?? unit.revision;
  const params = { path: { unit: unit.key }, query: { ...useAddress(VOLTAGE), revision } };
  const drawn = useQuery({
    queryKey: ["map", params],
    queryFn: async () => ({
      map: await answer(api.GET("/api/v1/units/{unit}/efficiency-map", { params })),
      nameplate: revision === unit.revision ? unit : await readUnit(unit.key, revision),
    }),
  });
  return (
    <div className="beside">
      <Stack>
        <Group justify="space-between" align="start">
          <PeriodForm {...state} />
          <AddressForm spec={VOLTAGE} />
        </Group>
        <FromResult result={analysis}>
          <Loaded query={drawn}>{(found) => <EfficiencyMap {...found} analysis={analysis} />}</Loaded>
        </FromResult>
      </Stack>
      <Stack gap="sm">
        <AnalysisStatus {...state} />
        {analysis && <Figures analysis={analysis} />}
        <Warnings warnings={[...(analysis?.warnings ?? []), ...(drawn.data?.map.warnings ?? [])]} />
      </Stack>
    </div>
  );
}

interface Props {
  map: Api["EfficiencyMap"];
  nameplate: Api["Unit"];
  analysis: Api["Analysis"] | undefined;
}

function EfficiencyMap({ map, nameplate, analysis }: Props) {
  const histogram = analysis?.histogram;
  const content = useMemo((): MapContent => {
    const { rated, best, regions } = map;
    const decimals = decimalsFor([rated.activePowerMw], 3);
    const at = (point: Api["OperatingPoint"]) =>
      `${percent(point.efficiencyPct)} at ${fixed(point.activePowerMw, decimals)} MW, ${fixed(point.reactivePowerMvar, decimals)} Mvar`;
    return {
      grid: { ...map, values: map.efficienciesPct },
      regions,
      histogram,
      markers: [
        { shape: "diamond", load: rated, label: `Rated: ${at(rated)}, ${short(rated.voltageKv)} kV` },
        { shape: "triangle", load: best, label: `Best: ${at(best)}` },
      ],
    };
  }, [map, histogram]);
  const hours = analysis ? ` · hours of ${period(analysis, analysis.origin.timeZone)}` : "";
  return (
    <MapChart
      title={`Generator efficiency at ${short(map.voltageKv)} kV`}
      about={`nameplate revision ${nameplate.revision}${hours}`}
      quantity="Efficiency (%)"
      content={content}
      readout={(load) => <Readout generator={nameplate.generator} load={{ ...load, voltageKv: map.voltageKv }} />}
    />
  );
}
