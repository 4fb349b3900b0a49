import { Anchor, Button, Group, Stack, Text } from "@mantine/core";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { Link } from "react-router";
import { useMay } from "../access/session";
import { runAnalysis } from "../analysis/jobs";
import type { Api } from "../api/client";
import { short, significant } from "../figures/numbers";
import { moment } from "../figures/times";
import { Failure, Simulated } from "../shell/notices";
import { type Column, DataTable } from "../table/DataTable";

type Entry = Api["FleetEntry"];

/** An analysis that is out of date lends the fleet no figure. */
const current = ({ analysis }: Entry) => (analysis?.current ? analysis : undefined);
const isDue = (entry: Entry) => entry.history.samples > 0 && !current(entry);

const COLUMNS: Column<Entry>[] = [
  { label: "Plant", value: (entry) => entry.plant.name },
  {
    label: "Unit",
    value: (entry) => entry.name,
    show: (entry) => (
      <Group gap="xs">
        <Anchor component={Link} to={`/units/${entry.unit}`} inherit fw={600}>
          {entry.name}
        </Anchor>
        <Simulated when={entry.simulated} />
      </Group>
    ),
  },
  { label: "History", value: (entry) => (entry.simulated ? "Simulated" : ""), csvOnly: true },
  { label: "Rating", unit: "MVA", value: (entry) => entry.ratedPowerMva, show: (entry) => short(entry.ratedPowerMva) },
  { label: "Rated efficiency", unit: "%", decimals: 2, value: (entry) => entry.ratedEfficiencyPct },
  { label: "By energy", unit: "%", decimals: 2, value: (entry) => current(entry)?.efficiency.energyWeightedPct },
  { label: "By time", unit: "%", decimals: 2, value: (entry) => current(entry)?.efficiency.timeWeightedPct },
  {
    label: "Energy lost",
    unit: "MWh",
    value: (entry) => current(entry)?.energy.lossMwh,
    show: (entry) => significant(current(entry)?.energy.lossMwh),
  },
  {
    label: "Over",
    unit: "h",
    decimals: 0,
    value: (entry) => {
      const hours = current(entry)?.hours;
      return hours && hours.total - hours.missing;
    },
  },
  {
    label: "Open campaigns",
    unit: "",
    value: (entry) => entry.openCampaigns,
    show: ({ openCampaigns, unit }) =>
      openCampaigns > 0 ? (
        <Anchor component={Link} to={`/campaigns?unit=${unit}`} inherit aria-label={`${openCampaigns} open campaigns`}>
          {openCampaigns}
        </Anchor>
      ) : (
        "–"
      ),
  },
  {
    label: "Last sample",
    unit: "plant time",
    value: ({ history, plant }) => history.lastSampleAt && moment(history.lastSampleAt, plant.timeZone),
  },
];

export function FleetTable({ units }: { units: Entry[] }) {
  const queries = useQueryClient();
  const due = units.filter(isDue);
  const update = useMutation({
    mutationFn: async () => {
      for (const { unit } of due) {
        await runAnalysis(unit, {});
      }
    },
    onSettled: () => queries.invalidateQueries({ queryKey: ["fleet"] }),
  });
  return (
    <Stack gap="xs">
      <DataTable
        title="Units"
        columns={COLUMNS}
        rows={units}
        action={(entry) =>
          isDue(entry) ? (
            <Text size="xs">{entry.analysis ? "Out of date" : "Not analysed"}</Text>
          ) : (
            <Anchor
              component={Link}
              to={`/units/${entry.unit}/import`}
              size="xs"
              aria-label={`Import for ${entry.name}`}
            >
              Import
            </Anchor>
          )
        }
      />
      <Group justify="space-between">
        <Text size="xs" c="dimmed">
          Efficiency by energy and by time, and energy lost, are over the hours that each unit's history covers.
        </Text>
        {useMay("write") && due.length > 0 && (
          <Button variant="default" size="xs" loading={update.isPending} onClick={() => update.mutate()}>
            Analyse {due.length === 1 ? "1 unit" : `${due.length} units`}
          </Button>
        )}
      </Group>
      <Failure error={update.error} />
    </Stack>
  );
}
