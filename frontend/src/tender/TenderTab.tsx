import { Button, Divider, Group, Stack, Text } from "@mantine/core";
import { type Api, answer, api } from "../api/client";
import { type Draft, draftOf } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { kept, useKeep } from "../form/kept";
import { inputSpec, only } from "../form/spec";
import { useForm } from "../form/useForm";
import { Warnings } from "../shell/notices";
import { useUnit } from "../unit/context";
import { FromTheHistory } from "./FromTheHistory";
import { PointTable } from "./PointTable";

const SPEC = only(inputSpec("OperatingPointsInput"), "points");

export function TenderTab() {
  const { unit, history } = useUnit();
  const { generator, revision } = unit;
  const name = `tender points ${unit.key}`;
  const form = useForm(SPEC, kept<Draft>(name), async (input: Pick<Api["OperatingPointsInput"], "points">) => ({
    revision,
    input,
    result: await answer(api.POST("/api/v1/calculations/operating-points", { body: { generator, ...input } })),
  }));
  useKeep(name, form.draft);
  return (
    <Stack>
      <Stack component="form" onSubmit={form.submit}>
        <Text size="sm">
          Efficiency, currents and losses at the loads that a tender or a contract names, and their weighted average.
          The points stay in this browser tab only.
        </Text>
        <Fields {...form.fields} />
        <FormFailure spec={SPEC} error={form.error} />
        <Group>
          <Button type="submit" loading={form.pending}>
            Calculate
          </Button>
        </Group>
      </Stack>
      {form.result?.revision === revision && (
        <>
          <PointTable {...form.result} />
          <Warnings warnings={form.result.result.warnings} />
        </>
      )}
      {history.samples > 0 && (
        <>
          <Divider />
          <FromTheHistory onUse={(points) => form.reset(draftOf({ points }))} />
        </>
      )}
    </Stack>
  );
}
