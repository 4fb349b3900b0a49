import { Alert, Divider, Group, Stack, Text, Title } from "@mantine/core";
import { useEffect, useRef } from "react";
import { Only } from "../access/Only";
import type { Api } from "../api/client";
import { short } from "../figures/numbers";
import { Warnings } from "../shell/notices";
import { AdoptButton } from "./AdoptButton";
import { Budgets } from "./Budgets";
import { Checks, Working } from "./evidence";
import { HandoverButton } from "./HandoverButton";
import { Headline } from "./Headline";
import type { Method } from "./methods";

/** What any method's result may hold besides its own figures. */
export interface Evidence {
  warnings: string[];
  checks?: Api["Check"][];
  working?: Api["WorkingStep"][];
  budgets?: Api["Budget"][];
  losses?: Api["TestedLosses"];
}

interface Props {
  method: Method;
  input: unknown;
  result: Evidence;
  /** Some of the input may be a worked example's. */
  simulated: boolean;
}

export function Result({ method, input, result, simulated }: Props) {
  const { checks = [], working = [], budgets, warnings } = result;
  const failed = checks.filter(({ outcome }) => outcome === "FAILED");
  const heading = useRef<HTMLHeadingElement>(null);
  useEffect(() => {
    heading.current?.focus({ preventScroll: true });
    heading.current?.scrollIntoView();
  }, []);
  return (
    <Stack component="section" aria-label="Result" mih="90vh" gap="lg">
      <Divider />
      <Group justify="space-between">
        <Title order={2} size="h1" ref={heading} tabIndex={-1} style={{ outline: "none", scrollMarginTop: 16 }}>
          Result
        </Title>
        <Group gap="xs">
          <HandoverButton method={method} result={result} simulated={simulated} />
          {method.givesLosses && result.losses !== undefined && (
            <Only to="write">
              <AdoptButton method={method} input={input} />
            </Only>
          )}
        </Group>
      </Group>
      {failed.length > 0 && (
        <Alert color="red" role="note" p="xs" title={`${failed.length} of the validity checks failed`}>
          {failed.map(({ subject }) => subject).join(". ")}. The table of checks says what to repeat.
        </Alert>
      )}
      <Warnings warnings={warnings.filter((warning) => !failed.some(({ finding }) => warning.includes(finding)))} />
      <Headline spec={method.result} result={result} budgets={budgets ?? []} />
      {result.losses && <Conditions {...result.losses} />}
      {method.View && <method.View result={result} input={input} />}
      {checks.length > 0 && <Checks checks={checks} />}
      {budgets && <Budgets budgets={budgets} />}
      {working.length > 0 && <Working steps={working} />}
    </Stack>
  );
}

function Conditions({ voltageKv, statorCurrentA, fieldLoad }: Api["TestedLosses"]) {
  return (
    <Text size="xs" c="dimmed" mt={-12}>
      The core loss is at {voltageKv === undefined ? "rated voltage" : `${short(voltageKv)} kV`}, and the stator's
      losses are at {statorCurrentA === undefined ? "rated current" : `${short(statorCurrentA)} A`}.
      {fieldLoad && ` The field's losses are at ${short(fieldLoad.activePowerMw)} MW.`}
    </Text>
  );
}
