import { Paper, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import type { Api } from "../api/client";
import { decimalsFor, fixed, hours, percent, short } from "../figures/numbers";
import { period } from "../figures/times";
import { word } from "../figures/words";
import { type Fact, Facts } from "../table/Facts";

function Headline({ label, value, about }: { label: string; value: number | undefined; about: string }) {
  return (
    <Paper bg="water.0" p="xs" role="group" aria-label={`Weighted ${label.toLowerCase()}`}>
      <Text size="sm">{label}</Text>
      <Text fz={26} fw={600} lh={1.2} c="water.9">
        {percent(value)}
      </Text>
      <Text size="xs" c="dimmed">
        {value === undefined ? "No time to weight it by" : about}
      </Text>
    </Paper>
  );
}

/** The period's figures, as they stand beside the map. */
export function Figures({ analysis }: { analysis: Api["Analysis"] }) {
  const { efficiency, energy, hours: time, request, origin } = analysis;
  const mwh = (value: number) => `${fixed(value, decimalsFor([energy.lossMwh], 3))}\u00a0MWh`;
  const part = request.minPowerPu ? "Without low loads" : undefined;
  const ifAny = (label: string, value: number): Fact => value > 0 && [label, hours(value)];
  return (
    <Stack component="section" aria-label="Figures" gap="sm">
      <div>
        <Title order={2}>Generator's weighted efficiency</Title>
        <Text size="xs" c="dimmed">
          {period(analysis, origin.timeZone)}, {origin.timeZone}
          {request.minPowerPu ? `; from ${short(request.minPowerPu)} pu of output up` : ""}
        </Text>
      </div>
      <SimpleGrid cols={2} spacing="xs">
        <Headline label="By energy" value={efficiency.energyWeightedPct} about={part ?? "Converts to money"} />
        <Headline label="By time" value={efficiency.timeWeightedPct} about={part ?? "With condensing as 0"} />
      </SimpleGrid>
      <Facts
        facts={[
          ["At the rated point", percent(efficiency.ratedPct)],
          time.motoring > 0 && ["As a motor, by energy", percent(efficiency.motorEnergyWeightedPct)],
        ]}
      />
      <Facts
        title="Energy"
        facts={[
          ["Generated", mwh(energy.generatedMwh)],
          time.motoring > 0 && ["Drawn as a motor", mwh(energy.consumedMwh)],
          ["Lost in the generator", mwh(energy.lossMwh)],
          time.condensing > 0 && ["of which condensing", mwh(energy.condensingLossMwh)],
        ]}
      />
      <Facts
        title="Time"
        facts={[
          ["Generating", hours(time.generating)],
          ["Condensing", hours(time.condensing)],
          ifAny("Motoring", time.motoring),
          ["Stopped", hours(time.stopped)],
          ["Missing", hours(time.missing)],
        ]}
      />
      <Facts
        title="Past a limit"
        facts={[
          ["Any limit", hours(time.outsideCapability)],
          ...analysis.hoursPastLimits.map((past) => ifAny(word(past.limit), past.hours)),
        ]}
      />
    </Stack>
  );
}
