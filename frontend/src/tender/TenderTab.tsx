import { Button, Group, Stack, Text } from "@mantine/core";
import { type Api, answer, api } from "../api/client";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { inputSpec, only } from "../form/spec";
import { useForm } from "../form/useForm";
import { Warnings } from "../shell/notices";
import { useUnit } from "../unit/context";
import { PointTable } from "./PointTable";

const SPEC = only(inputSpec("OperatingPointsInput"), "points");

export function TenderTab() {
  const { generator } = useUnit().unit;
  const form = useForm(SPEC, {}, ({ points }: Pick<Api["OperatingPointsInput"], "points">) =>
    answer(api.POST("/api/v1/calculations/operating-points", { body: { generator, points } })),
  );
  return (
    <Stack component="form" onSubmit={form.submit}>
      <Text size="sm">
        Efficiency, currents and losses at the loads that a tender or a contract names, and their weighted average. The
        points are not stored.
      </Text>
      <Fields {...form.fields} />
      <FormFailure spec={SPEC} error={form.error} />
      <Group>
        <Button type="submit" loading={form.pending}>
          Calculate
        </Button>
      </Group>
      {form.result && (
        <>
          <PointTable result={form.result} />
          <Warnings warnings={form.result.warnings} />
        </>
      )}
    </Stack>
  );
}
