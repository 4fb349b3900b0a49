import { Button, Group, Stack, Text, Title } from "@mantine/core";
import { answer, api } from "../api/client";
import { percent } from "../figures/numbers";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { querySpec } from "../form/spec";
import { useForm } from "../form/useForm";
import { Warnings } from "../shell/notices";

const VOLUMES = querySpec("getCycleEfficiency");

/** The cycle efficiency of a unit that both pumped and generated in an analysis's period. */
export function Cycle({ analysis }: { analysis: string }) {
  const form = useForm(VOLUMES, {}, (query: { pumpedM3?: number; turbinedM3?: number }) =>
    answer(api.GET("/api/v1/analyses/{analysis}/cycle-efficiency", { params: { path: { analysis }, query } })),
  );
  return (
    <Stack component="form" onSubmit={form.submit} gap="xs">
      <Title order={2}>Cycle efficiency</Title>
      <Text size="sm" c="dimmed">
        Choose a period that ends at the level at which it began, or give the water moved in it (CEA 7.2).
      </Text>
      <Fields {...form.fields} />
      <FormFailure spec={VOLUMES} error={form.error} />
      <Group>
        <Button type="submit" variant="default" loading={form.pending}>
          Find the cycle efficiency
        </Button>
        <Text role="status" fw={600}>
          {form.result && percent(form.result.cycleEfficiencyPct)}
        </Text>
      </Group>
      <Warnings warnings={form.result?.warnings ?? []} />
    </Stack>
  );
}
