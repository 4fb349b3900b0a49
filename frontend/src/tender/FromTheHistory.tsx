import { Button, Group, NativeSelect, SimpleGrid, Stack, Title } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { range } from "d3-array";
import { AnalysisStatus } from "../analysis/AnalysisStatus";
import { PeriodForm } from "../analysis/PeriodForm";
import { useAnalysis } from "../analysis/useAnalysis";
import { type Api, answer, api } from "../api/client";
import { decimalsFor } from "../figures/numbers";
import { Loaded } from "../shell/Loaded";
import { Warnings } from "../shell/notices";
import { FromResult } from "../shell/subject";
import { DataTable } from "../table/DataTable";

interface Props {
  onUse: (points: Api["TenderPoint"][]) => void;
}

/** A short table of loads and weights that stands for the unit's history. */
export function FromTheHistory({ onUse }: Props) {
  const state = useAnalysis();
  const [count, setCount] = useInputState("6");
  return (
    <Stack component="section" aria-label="From the history">
      <Title order={2}>Points and weights from the history</Title>
      <Group align="start" gap="xl">
        <PeriodForm {...state} />
        <NativeSelect label="Number of points" data={range(2, 21).map(String)} value={count} onChange={setCount} />
      </Group>
      <AnalysisStatus {...state} />
      {state.analysis && (
        <FromResult result={state.analysis}>
          <Derived analysis={state.analysis.id} count={Number(count)} onUse={onUse} />
        </FromResult>
      )}
    </Stack>
  );
}

function Derived({ analysis, count, onUse }: Props & { analysis: string; count: number }) {
  const params = { path: { analysis }, query: { count } };
  const table = useQuery({
    queryKey: ["tender-points", params],
    queryFn: () => answer(api.GET("/api/v1/analyses/{analysis}/tender-points", { params })),
  });
  return (
    <Loaded query={table}>
      {({ points, byTime, byEnergy, warnings }) => {
        const decimals = decimalsFor(
          points.map((point) => point.activePowerMw),
          3,
        );
        return (
          <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
            <DataTable
              title="Derived points"
              rows={points}
              columns={[
                { label: "Active power", unit: "MW", decimals, value: (point) => point.activePowerMw },
                { label: "Reactive power", unit: "Mvar", decimals, value: (point) => point.reactivePowerMvar },
                { label: "Weight", unit: "% of time", decimals: 2, value: (point) => point.weight },
              ]}
            />
            <Stack>
              <DataTable
                title="How closely they match"
                rows={[
                  { label: "By time", ...byTime },
                  { label: "By energy", ...byEnergy },
                ]}
                columns={[
                  { label: "Weighted efficiency", value: (row) => row.label },
                  { label: "These points", unit: "%", decimals: 3, value: (row) => row.tablePct },
                  { label: "Every sample", unit: "%", decimals: 3, value: (row) => row.historyPct },
                  { label: "Difference", unit: "points", decimals: 3, value: (row) => row.differencePoints },
                ]}
              />
              <Warnings warnings={warnings} />
              <Group>
                <Button variant="default" onClick={() => onUse(points)}>
                  Put them into the table above
                </Button>
              </Group>
            </Stack>
          </SimpleGrid>
        );
      }}
    </Loaded>
  );
}
