import { Button, Group, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useState } from "react";
import type { Api } from "../api/client";
import { dayOf, daysAsPeriod, lastDayBefore } from "../figures/times";
import { readNumber } from "../form/typedNumber";
import { onSubmit } from "../form/useForm";
import { useUnit } from "../unit/context";
import type { AnalysisState } from "./useAnalysis";

/** An analysis's request for the same days, if the plant's time zone has changed since. */
export function inZone({ request, origin }: Api["Analysis"], zone: string): Api["AnalysisRequest"] {
  const first = request.from ? dayOf(request.from, origin.timeZone) : "";
  const last = request.to ? lastDayBefore(request.to, origin.timeZone) : "";
  return origin.timeZone === zone ? request : { ...request, ...daysAsPeriod(first, last, zone) };
}

/** Chooses what to analyse, in whole days of the plant's time zone. */
export function PeriodForm({ analysis, busy, start }: AnalysisState) {
  const { history, plant } = useUnit();
  const [shown, setShown] = useState(analysis);
  if (analysis && analysis !== shown) {
    setShown(analysis);
  }
  const request = shown ? inZone(shown, plant.timeZone) : {};
  return (
    history.samples > 0 && (
      <Inputs key={JSON.stringify(request)} request={request} zone={plant.timeZone} busy={busy} start={start} />
    )
  );
}

type Props = Pick<AnalysisState, "busy" | "start"> & { request: Api["AnalysisRequest"]; zone: string };

function Inputs({ request, zone, busy, start }: Props) {
  const [first, setFirst] = useInputState(request.from ? dayOf(request.from, zone) : "");
  const [last, setLast] = useInputState(request.to ? lastDayBefore(request.to, zone) : "");
  const [least, setLeast] = useInputState(request.minPowerPu ? String(request.minPowerPu) : "");
  const minPowerPu = least.trim() === "" ? 0 : readNumber(least);
  const submit = () => typeof minPowerPu === "number" && start({ ...daysAsPeriod(first, last, zone), minPowerPu });
  return (
    <Group component="form" onSubmit={onSubmit(submit)} align="start" gap="xs">
      <TextInput type="date" label="First day" value={first} onChange={setFirst} />
      <TextInput type="date" label="Last day" min={first} value={last} onChange={setLast} />
      <TextInput
        label="Least power"
        rightSection={
          <Text size="xs" c="dimmed">
            pu
          </Text>
        }
        title="Time with less output is left out of the two weighted efficiencies, and of nothing else."
        placeholder="0"
        w={130}
        value={least}
        onChange={setLeast}
        error={typeof minPowerPu === "number" ? undefined : minPowerPu.fault}
      />
      <Button type="submit" variant="default" mt={25} disabled={busy}>
        Analyse
      </Button>
    </Group>
  );
}
