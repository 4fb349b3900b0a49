import type { Api } from "../../api/client";
import { DataTable } from "../../table/DataTable";
import type { ViewProps } from "../methods";

export function View({ result }: Pick<ViewProps<Api["TypicalNameplate"]>, "result">) {
  return (
    <DataTable
      title="Assumed inputs, in the order to confirm them"
      rows={result.toConfirm}
      columns={[
        { label: "Input", value: (row) => row.input },
        {
          label: "If off by half, efficiency at 70 % load moves by",
          unit: "points",
          decimals: 2,
          value: (row) => row.effectPoints,
        },
      ]}
    />
  );
}
