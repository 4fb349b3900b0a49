import { Box } from "@mantine/core";
import type { Api } from "../api/client";
import { decimalsFor, fixed } from "../figures/numbers";
import type { RecordSpec } from "../form/spec";
import { DataTable } from "../table/DataTable";

interface Figure {
  path: string;
  label: string;
  unit: string;
  value: number;
}

/** The labelled numbers of a result that stand in no list. */
function figuresIn(spec: RecordSpec, record: object, path = "", part = ""): Figure[] {
  return spec.fields
    .filter(({ name, label }) => label !== name)
    .flatMap((field) => {
      const value: unknown = Reflect.get(record, field.name);
      if (field.kind === "record" && typeof value === "object" && value !== null) {
        return figuresIn(field, value, `${path}${field.name}.`, `${field.label}: `);
      }
      const label = part ? part + field.label.toLowerCase() : field.label;
      return typeof value === "number" ? [{ path: path + field.name, label, unit: field.unit ?? "", value }] : [];
    });
}

/** With an uncertainty, to its second digit, so that no figure shows digits that it does not have. */
export function decimalsOf(value: number, plusMinus: number | undefined): number {
  return plusMinus ? Math.min(decimalsFor([plusMinus], 2), decimalsFor([value], 7)) : decimalsFor([value], 5);
}

export function Headline({ spec, result, budgets }: { spec: RecordSpec; result: object; budgets: Api["Budget"][] }) {
  const rows = figuresIn(spec, result).map((figure) => {
    const plusMinus = budgets.find((budget) => budget.figure === figure.path)?.plusMinus;
    return { ...figure, plusMinus, decimals: decimalsOf(figure.value, plusMinus) };
  });
  return (
    rows.length > 0 && (
      <Box maw={720}>
        <DataTable
          title="Figures"
          rows={rows}
          columns={[
            { label: "Figure", value: (row) => row.label },
            {
              label: "Value",
              unit: "",
              value: (row) => row.value,
              show: (row) => <b>{fixed(row.value, row.decimals)}</b>,
            },
            {
              label: "± at 95 %",
              unit: "",
              value: (row) => row.plusMinus,
              show: (row) => fixed(row.plusMinus, row.decimals),
            },
            { label: "Unit", value: (row) => row.unit },
          ]}
        />
      </Box>
    )
  );
}
