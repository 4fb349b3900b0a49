import { Anchor, Button, Group, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link, useParams } from "react-router";
import { type Api, answer, api } from "../api/client";
import { View as SharingView } from "../calculators/results/load-sharing";
import { short } from "../figures/numbers";
import { word } from "../figures/words";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { querySpec } from "../form/spec";
import { useForm } from "../form/useForm";
import { Loaded } from "../shell/Loaded";
import { Warnings } from "../shell/notices";
import { Page } from "../shell/Page";
import { Subject } from "../shell/subject";
import { DataTable } from "../table/DataTable";
import { useUnits } from "../unit/queries";
import { PlantButton } from "./PlantButton";
import { Replays } from "./Replays";

const DEMAND = querySpec("getSharing");

export function PlantPage() {
  const path = { plant: useParams().plant ?? "" };
  const query = useQuery({
    queryKey: ["plant", path],
    queryFn: () => answer(api.GET("/api/v1/plants/{plant}", { params: { path } })),
  });
  const units = useUnits().data?.filter((unit) => unit.plant === path.plant) ?? [];
  return (
    <Loaded query={query}>
      {(plant) => (
        <Page title={plant.name} about={aboutMoney(plant.economics)} actions={<PlantButton plant={plant} />}>
          <Subject value={{ name: plant.name }}>
            <DataTable
              title="Units"
              rows={units}
              columns={[
                {
                  label: "Unit",
                  value: (unit) => unit.name,
                  show: (unit) => (
                    <Anchor
                      component={Link}
                      to={`/units/${unit.key}/${unit.turbine ? "water-to-wire" : "turbine"}`}
                      inherit
                      fw={600}
                    >
                      {unit.name}
                    </Anchor>
                  ),
                },
                { label: "Rating", unit: "MVA", decimals: 1, value: (unit) => unit.generator.ratedPowerMva },
                {
                  label: "Turbine's curve",
                  value: ({ turbine }) =>
                    turbine ? word(turbine.curve.origin) : "None, so it takes no part in sharing",
                },
                {
                  label: "Rough zones",
                  value: ({ turbine }) =>
                    turbine?.roughZones?.map(({ fromMw, toMw }) => `${short(fromMw)} to ${short(toMw)} MW`).join(", "),
                },
              ]}
            />
            <Replays plant={plant} />
            <BestSharing plant={plant.key} />
          </Subject>
        </Page>
      )}
    </Loaded>
  );
}

function aboutMoney(money: Api["Economics"] | undefined): string {
  return money
    ? `${short(money.pricePerMwh)} ${money.currency} for each MWh · ${short(money.discountRatePct)} % over ${money.lifeYears} years`
    : "It has no price of energy. Choose Edit to give one.";
}

function BestSharing({ plant }: { plant: string }) {
  const form = useForm(DEMAND, {}, (query: { activePowerMw: number }) =>
    answer(api.GET("/api/v1/plants/{plant}/sharing", { params: { path: { plant }, query } })),
  );
  return (
    <Stack component="form" onSubmit={form.submit} gap="xs" mt="md">
      <Title order={2}>The best way to meet a demand</Title>
      <Text size="sm" c="dimmed">
        Which units run, and at what loads, for the least water.
      </Text>
      <Fields {...form.fields} />
      <FormFailure spec={DEMAND} error={form.error} />
      <Group>
        <Button type="submit" variant="default" loading={form.pending}>
          Share it
        </Button>
      </Group>
      {form.result && (
        <>
          <SharingView result={form.result} />
          <Warnings warnings={form.result.warnings} />
        </>
      )}
    </Stack>
  );
}
