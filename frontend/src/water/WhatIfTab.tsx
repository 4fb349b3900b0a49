import { Button, Group, Stack, Text } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { JobProgress } from "../analysis/JobProgress";
import type { Api } from "../api/client";
import { percent } from "../figures/numbers";
import { type Draft, draftOf } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { inputSpec, only } from "../form/spec";
import { useForm } from "../form/useForm";
import { PlantButton } from "../plant/PlantButton";
import { Loaded } from "../shell/Loaded";
import { Empty, Warnings } from "../shell/notices";
import { useUnit } from "../unit/context";
import { Days, useDays } from "./Days";
import { FromStudy } from "./FromStudy";
import { rounded, Tiles } from "./Tiles";
import { recentStudies, runStudy } from "./useStudy";

const SPEC = only(inputSpec("StudyRequest"), "change");

export function WhatIfTab() {
  const { unit, history } = useUnit();
  const last = useQuery({
    queryKey: ["what-if", unit.key],
    queryFn: async () => ({
      change: draftOf((await recentStudies(unit.key)).find(({ request }) => request.change)?.request.change),
    }),
  });
  return history.samples === 0 ? (
    <Empty text="This needs a history. Import one first." />
  ) : (
    <Loaded query={last}>{(draft) => <WhatIf first={draft} />}</Loaded>
  );
}

function WhatIf({ first }: { first: Draft }) {
  const { unit, plant } = useUnit();
  const days = useDays(plant.timeZone);
  const [job, setJob] = useState<Api["Job"]>();
  const form = useForm(SPEC, first, ({ change = {} }: Api["StudyRequest"]) =>
    runStudy(unit.key, { ...days, change }, setJob),
  );
  const study = form.result?.origin.plantRevision === plant.revision ? form.result : undefined;
  return (
    <Stack component="form" onSubmit={form.submit}>
      <Text size="sm" c="dimmed">
        The same history again, with something changed. The gain is the energy that the same water would give besides.
      </Text>
      <Days>
        <PlantButton plant={plant}>Set the price of energy</PlantButton>
      </Days>
      <Fields {...form.fields} />
      <FormFailure spec={SPEC} error={form.error} />
      <Group>
        <Button type="submit" loading={form.pending}>
          Find the gain
        </Button>
      </Group>
      {form.pending && <JobProgress doing="Taking the history through both" job={job} />}
      {study?.result.gain && (
        <FromStudy study={study}>
          <Gain result={study.result} gain={study.result.gain} />
          <Warnings warnings={study.result.warnings} />
        </FromStudy>
      )}
    </Stack>
  );
}

function Gain({ result: { currency, gridPct }, gain }: { result: Api["WaterToWireStudy"]; gain: Api["Gain"] }) {
  const { worth, netPresentValue, paybackYears } = gain;
  return (
    <Tiles
      estimated
      tiles={[
        [
          "Gain each year",
          rounded(worth.mwhPerYear, "MWh"),
          gridPct === undefined ? undefined : `Headwater to grid: from ${percent(gridPct)} to ${percent(gain.gridPct)}`,
        ],
        currency !== undefined && ["Worth each year", rounded(worth.perYear, currency)],
        currency !== undefined && [
          "Present value",
          rounded(worth.presentValue, currency),
          "The most that the change may cost",
        ],
        netPresentValue !== undefined && [
          "Less its cost",
          rounded(netPresentValue, currency),
          paybackYears === undefined
            ? "It does not pay back"
            : `Pays back in ${rounded(paybackYears, "years")}, before discounting`,
        ],
      ]}
    />
  );
}
