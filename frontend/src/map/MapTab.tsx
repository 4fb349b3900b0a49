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
import { ChainReadout } from "../water/ChainReadout";
import { SIDES, SideChoice, SideFigure, titleOf, useSide } from "../water/sides";
import type { MapContent } from "./layout";
import { MapChart } from "./MapChart";
import { Readout } from "./Readout";

export function MapTab() {
  const { unit } = useUnit();
  const state = useAnalysis();
  const { analysis } = state;
  // Beside an earlier analysis stands the map of the nameplate that it used.
  const revision = analysis?.origin.unitRevision ?? unit.revision;
  const side = useSide();
  const params = { path: { unit: unit.key }, query: { ...useAddress(VOLTAGE), revision, side } };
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
          <Group align="start" gap="sm">
            <SideChoice />
            <AddressForm spec={VOLTAGE} />
          </Group>
        </Group>
        <FromResult result={analysis}>
          <Loaded query={drawn}>{(found) => <EfficiencyMap {...found} analysis={analysis} side={side} />}</Loaded>
        </FromResult>
      </Stack>
      <Stack gap="sm">
        <AnalysisStatus {...state} />
        {analysis && side !== "GENERATOR" && <SideFigure side={side} analysis={analysis} />}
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
  side: Api["Side"];
}

function EfficiencyMap({ map, nameplate, analysis, side }: Props) {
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
      roughZones: nameplate.turbine?.roughZones,
      markers: [
        { shape: "diamond", load: rated, label: `Rated: ${at(rated)}, ${short(rated.voltageKv)} kV` },
        { shape: "triangle", load: best, label: `Best: ${at(best)}` },
      ],
    };
  }, [map, histogram, nameplate]);
  const hours = analysis ? ` · hours of ${period(analysis, analysis.origin.timeZone)}` : "";
  return (
    <MapChart
      title={`${side === "GENERATOR" || !nameplate.turbine ? "Generator efficiency" : titleOf(SIDES[side], nameplate.turbine)} at ${short(map.voltageKv)} kV`}
      about={`nameplate revision ${nameplate.revision}${side === "GENERATOR" ? "" : ` · ${short(nameplate.turbine?.headM ?? 0)} m`}${hours}`}
      quantity="Efficiency (%)"
      content={content}
      readout={(load) =>
        side !== "GENERATOR" ? (
          <ChainReadout unit={nameplate} side={side} load={{ ...load, voltageKv: map.voltageKv }} />
        ) : (
          <Readout generator={nameplate.generator} load={{ ...load, voltageKv: map.voltageKv }} />
        )
      }
    />
  );
}
