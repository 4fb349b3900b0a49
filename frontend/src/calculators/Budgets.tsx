import { Group, NativeSelect, Progress, Stack, Text } from "@mantine/core";
import { useState } from "react";
import type { Api } from "../api/client";
import { decimalsFor, fixed, significant } from "../figures/numbers";
import { DataTable } from "../table/DataTable";
import { decimalsOf } from "./Headline";

/** One figure's uncertainty, with the inputs ranked by what they add to it. */
export function Budgets({ budgets }: { budgets: Api["Budget"][] }) {
  const [chosen, setChosen] = useState<string>();
  const budget = budgets.find(({ figure }) => figure === chosen) ?? budgets[0];
  if (budget === undefined) {
    return (
      <Text size="sm">
        No uncertainty reaches these figures, so none is stated. Add the instruments under Uncertainty.
      </Text>
    );
  }
  const { label, value, plusMinus, uncertaintyPct, contributions } = budget;
  const unit = budget.unit === "%" ? "points" : budget.unit;
  const decimals = decimalsOf(value, plusMinus);
  return (
    <Stack gap="xs">
      <Group align="end">
        <NativeSelect
          label="Uncertainty of"
          data={budgets.map((each) => ({ value: each.figure, label: each.label }))}
          value={budget.figure}
          onChange={(event) => setChosen(event.currentTarget.value)}
        />
        <Text size="sm" mb={7}>
          <b>
            {fixed(value, decimals)} {budget.unit} ± {fixed(plusMinus, decimals)} {unit}
          </b>
          {uncertaintyPct !== undefined && `, or ${significant(uncertaintyPct, 2)} % of it`}, at 95 % confidence, from
          the stated uncertainties only
        </Text>
      </Group>
      <DataTable
        title={`Budget of ${label}`}
        rows={contributions}
        columns={[
          {
            label: "Source",
            value: ({ source, estimated }) => (estimated ? `${source} (estimated by sampling)` : source),
          },
          { label: "Adds ±", unit, decimals: decimalsFor([plusMinus], 2), value: (row) => row.plusMinus },
          { label: "Share of the variance", unit: "%", decimals: 0, value: (row) => row.sharePct },
        ]}
        action={(row) => <Progress aria-hidden value={row.sharePct} w={180} ml="auto" />}
      />
    </Stack>
  );
}
