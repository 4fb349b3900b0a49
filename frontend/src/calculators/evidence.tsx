import { Text } from "@mantine/core";
import type { Api } from "../api/client";
import { general } from "../figures/numbers";
import { word } from "../figures/words";
import { DataTable } from "../table/DataTable";

const ORDER: Api["CheckOutcome"][] = ["FAILED", "PASSED", "NOT_CHECKED"];

export function Checks({ checks }: { checks: Api["Check"][] }) {
  return (
    <DataTable
      title="Validity checks"
      rows={checks.toSorted((a, b) => ORDER.indexOf(a.outcome) - ORDER.indexOf(b.outcome))}
      columns={[
        {
          label: "Outcome",
          value: ({ outcome }) => word(outcome),
          show: ({ outcome }) => (
            <Text
              inherit
              fw={outcome === "FAILED" ? 700 : 400}
              c={outcome === "FAILED" ? "red.9" : undefined}
              textWrap="nowrap"
            >
              {word(outcome)}
            </Text>
          ),
        },
        { label: "Check", value: (check) => check.subject },
        { label: "Finding", value: (check) => check.finding },
        {
          label: "Source",
          value: ({ source, clause }) => `${source} ${clause}`,
          show: ({ source, clause }) => (
            <Text inherit textWrap="nowrap">
              {source} {clause}
            </Text>
          ),
        },
      ]}
    />
  );
}

export function Working({ steps }: { steps: Api["WorkingStep"][] }) {
  const starts = new Set(steps.filter((step, i) => step.section !== steps[i - 1]?.section));
  return (
    <DataTable
      title="Working"
      rows={steps}
      columns={[
        { label: "Part", value: (step) => step.section, show: (step) => starts.has(step) && <b>{step.section}</b> },
        { label: "Figure", value: (step) => step.label },
        { label: "How", value: (step) => step.formula },
        { label: "Value", unit: "", value: (step) => step.value, show: (step) => general(step.value) },
        { label: "Unit", value: (step) => step.unit },
        { label: "Source", value: (step) => step.source },
      ]}
    />
  );
}
