import { Alert, Button, Stack, Text, Title } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { JobProgress } from "../analysis/JobProgress";
import { follow } from "../analysis/jobs";
import { type Api, answer, api } from "../api/client";
import { Chart } from "../chart/Chart";
import { fixed, hours } from "../figures/numbers";
import { period } from "../figures/times";
import { Failure, Warnings } from "../shell/notices";
import { Subject } from "../shell/subject";
import { INK } from "../shell/theme";
import { DataTable } from "../table/DataTable";
import { Days, useDays } from "../water/Days";
import { isUnmeasured } from "../water/FromStudy";
import { rounded, Tiles } from "../water/Tiles";

const ROUTE = "/api/v1/plants/{plant}/replays";
const CAUSES = [
  ["choiceOfUnitsMwh", "Which units run"],
  ["activeSharingMwh", "Sharing active power"],
  ["reactiveSharingMwh", "Sharing reactive power"],
  ["limitsMwh", "Hours in a rough zone or past a limit"],
] as const;

export function Replays({ plant }: { plant: Api["Plant"] }) {
  const path = { plant: plant.key };
  const days = useDays(plant.timeZone);
  const [job, setJob] = useState<Api["Job"]>();
  const stored = useQuery({
    queryKey: ["replays", path],
    queryFn: () => answer(api.GET(ROUTE, { params: { path, query: { size: 1 } } })),
  });
  const run = useMutation({
    mutationFn: async () => follow(await answer(api.POST(ROUTE, { params: { path }, body: days })), setJob),
    onSettled: () => stored.refetch(),
  });
  const latest = stored.data?.items[0];
  return (
    <Stack gap="sm" mt="md">
      <Title order={2}>What better sharing could have saved</Title>
      <Text size="sm" c="dimmed">
        Each hour of the history, against the best sharing of the same total.
      </Text>
      <Days>
        <Button loading={run.isPending} onClick={() => run.mutate()}>
          Replay the history
        </Button>
      </Days>
      <Failure error={run.error ?? stored.error} />
      {run.isPending ? (
        <JobProgress doing="Replaying" job={job} />
      ) : (
        latest && <Replayed plant={plant} stored={latest} />
      )}
    </Stack>
  );
}

function Replayed({
  plant,
  stored: { result, origins, current },
}: {
  plant: Api["Plant"];
  stored: Api["StoredReplay"];
}) {
  const { currency, months, units } = result;
  const when = period(result, plant.timeZone);
  const cautions = [
    "an upper bound",
    ...(origins.some(({ origin }) => origin.simulated) ? ["simulated history"] : []),
    ...(units.some(({ basis }) => isUnmeasured(basis)) ? ["turbines not measured"] : []),
    ...(current ? [] : ["out of date"]),
  ];
  const starts = (field: "starts" | "bestStarts") => units.reduce((sum, unit) => sum + unit[field], 0);
  const whole = { unit: "h", decimals: 0 };
  return (
    <Subject value={{ name: plant.name, cautions, basis: when }}>
      <Alert color="yellow" role="note" p="xs">
        {when}: <b>{cautions.join("; ")}</b>.
      </Alert>
      <Tiles
        estimated
        tiles={[
          [
            "Saving, at most",
            rounded(result.savedMwh, "MWh"),
            result.generatedMwh > 0
              ? `${fixed((100 * result.savedMwh) / result.generatedMwh, 2)} % of what was generated`
              : undefined,
          ],
          currency !== undefined && [
            "Worth, at most",
            rounded(result.savedMoney, currency),
            `${rounded(result.saved.presentValue, currency)} over the plant's life`,
          ],
          [
            "Starts added",
            fixed(starts("bestStarts") - starts("starts"), 0),
            `${starts("bestStarts")} in place of ${starts("starts")}`,
          ],
          [
            "Compared",
            hours(result.hours),
            `Demand not met: ${hours(result.unmetHours)}. No data: ${hours(result.withoutDataHours)}.`,
          ],
        ]}
      />
      <div className="beside" style={{ "--aside": "420px" }}>
        <Chart
          title="Saving by month"
          plot={{
            height: 300,
            x: {
              type: "band",
              label: null,
              ticks: months.filter((_, i) => i % Math.ceil(months.length / 8) === 0).map(({ month }) => month),
            },
            y: { label: "Saving (MWh)", nice: true },
            marks: [
              Plot.barY(months, { x: "month", y: "savedMwh", fill: INK.pale, stroke: INK.accent }),
              Plot.ruleY([0]),
            ],
          }}
        />
        <DataTable
          title="By cause"
          rows={[...CAUSES]}
          columns={[
            { label: "Cause", value: ([, label]) => label },
            {
              label: "Saving",
              unit: "MWh",
              value: ([field]) => result.causes[field],
              show: ([field]) => rounded(result.causes[field]),
            },
          ]}
        />
      </div>
      <DataTable
        title="By unit"
        rows={units}
        columns={[
          { label: "Unit", value: (unit) => unit.name },
          { label: "Starts", unit: "", decimals: 0, value: (unit) => unit.starts },
          { label: "Starts, at best", unit: "", decimals: 0, value: (unit) => unit.bestStarts },
          { label: "Running", ...whole, value: (unit) => unit.runningHours },
          { label: "Running, at best", ...whole, value: (unit) => unit.bestRunningHours },
          { label: "In rough zones", ...whole, value: (unit) => unit.roughHours },
          { label: "No data", ...whole, value: (unit) => unit.withoutDataHours },
          { label: "Pumping", ...whole, value: (unit) => unit.pumpingHours },
        ]}
      />
      <DataTable
        title="By month"
        rows={months}
        columns={[
          { label: "Month", value: (row) => row.month },
          { label: "Generated", unit: "MWh", value: (row) => row.generatedMwh },
          { label: "Saving", unit: "MWh", value: (row) => row.savedMwh },
          ...(currency
            ? [
                {
                  label: "Worth",
                  unit: currency,
                  value: (row: Api["ReplayMonth"]) => row.savedMoney,
                  show: (row: Api["ReplayMonth"]) => rounded(row.savedMoney),
                },
              ]
            : []),
          ...CAUSES.map(([field, label]) => ({
            label,
            unit: "MWh",
            value: (row: Api["ReplayMonth"]) => row.causes[field],
          })),
          { label: "Demand not met", ...whole, value: (row) => row.unmetHours },
        ]}
      />
      <Warnings warnings={result.warnings} />
    </Subject>
  );
}
