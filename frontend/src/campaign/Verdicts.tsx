import { Paper, Stack, Text } from "@mantine/core";
import type { Api } from "../api/client";
import { fixed, money, percent, significant } from "../figures/numbers";
import { word } from "../figures/words";
import { changing, type RecordSpec } from "../form/spec";
import { Warnings } from "../shell/notices";
import { DataTable } from "../table/DataTable";

/** A program may leave the kind of tolerance to follow from its terms. A person is asked for it. */
export function askingForTolerance(spec: RecordSpec): RecordSpec {
  return changing(spec, "tolerance", (field) => ({ ...field, required: field.kind === "choice" }));
}

function rowsOf({ guarantees, cycle, output, powerFactor }: Api["Compliance"]) {
  return [
    ...[...guarantees, ...(cycle ? [cycle] : [])].map((each) => ({
      ...each,
      unit: "%",
      guaranteed: each.guaranteedPct,
      measured: each.measuredPct,
      tolerance: each.tolerancePoints,
      shortfall: each.shortfallPoints,
    })),
    ...(output
      ? [
          {
            ...output,
            unit: "MW",
            guaranteed: output.guaranteedMw,
            measured: output.measuredMw,
            tolerance: 0,
            shortfall: output.shortfallKw && output.shortfallKw / 1000,
          },
        ]
      : []),
    ...(powerFactor
      ? [{ ...powerFactor, unit: "", measured: powerFactor.measured, shortfall: powerFactor.shortfall }]
      : []),
  ];
}

export function Verdicts({ result }: { result: Api["Compliance"] }) {
  const { verdict, penalty, currency, combinedPct } = result;
  const figure = { unit: "", decimals: 3 };
  const rows = rowsOf(result);
  return (
    <Stack>
      <Paper bg="water.0" p="sm" role="group" aria-label="Overall verdict">
        <Text fz={24} fw={600} c="water.9">
          {word(verdict)}
          {penalty ? `: ${money(penalty, currency)}${verdict === "REJECTABLE" ? " if accepted" : ""}` : ""}
        </Text>
        {combinedPct !== undefined && <Text size="sm">Turbine and generator together: {percent(combinedPct)}</Text>}
      </Paper>
      {rows.length > 0 && (
        <DataTable
          title="Guarantees"
          rows={rows}
          columns={[
            { label: "Guarantee", value: ({ name, unit }) => (unit ? `${name} (${unit})` : name) },
            { label: "Guaranteed", ...figure, value: (row) => row.guaranteed },
            { label: "Measured", ...figure, value: (row) => row.measured },
            { label: "Tolerance", ...figure, value: (row) => row.tolerance },
            {
              label: "Shortfall",
              ...figure,
              value: (row) => row.shortfall,
              show: ({ shortfall }) =>
                shortfall && shortfall < 0.001 ? significant(shortfall, 1) : fixed(shortfall, 3),
            },
            { label: "Verdict", value: (row) => word(row.verdict), show: (row) => <b>{word(row.verdict)}</b> },
            { label: "Units", unit: "", decimals: 0, value: (row) => row.units },
            {
              label: "Amount",
              unit: currency ?? "",
              value: (row) => row.penalty,
              show: (row) =>
                fixed(row.penalty, 2) +
                (row.verdict === "REJECTABLE" && row.penalty !== undefined ? " if accepted" : ""),
            },
          ]}
        />
      )}
      <Warnings warnings={result.otherReadings} />
    </Stack>
  );
}
