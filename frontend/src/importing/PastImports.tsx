import { useQuery } from "@tanstack/react-query";
import { type Api, answer, api } from "../api/client";
import { fixed } from "../figures/numbers";
import { moment } from "../figures/times";
import { DeleteButton } from "../shell/DeleteButton";
import { DataTable } from "../table/DataTable";

/** A unit's latest imports, newest first. */
export function useImports(unit: string) {
  return useQuery({
    queryKey: ["imports", unit],
    queryFn: async () =>
      (await answer(api.GET("/api/v1/units/{unit}/imports", { params: { path: { unit }, query: { size: 200 } } })))
        .items,
  });
}

export function PastImports({ unit, zone, imports }: { unit: string; zone: string; imports: Api["PastImport"][] }) {
  return (
    imports.length > 0 && (
      <DataTable
        title="Past imports"
        rows={imports}
        columns={[
          { label: "File", value: (row) => row.fileName ?? "Sent by a program" },
          { label: "Imported", value: (row) => `${moment(row.importedAt, zone)}, by ${row.importedBy}` },
          { label: "From", value: ({ report }) => moment(report.from, zone) },
          { label: "To", value: ({ report }) => moment(report.to, zone) },
          { label: "Samples", unit: "", decimals: 0, value: ({ report }) => report.stored },
          { label: "Replaced", unit: "", decimals: 0, value: ({ report }) => report.replaced },
          { label: "Left out", unit: "", decimals: 0, value: ({ report }) => report.skipped },
        ]}
        action={({ id, undoneAt, report }) =>
          undoneAt ? (
            `Undone ${moment(undoneAt, zone)}`
          ) : (
            <DeleteButton
              small
              label="Undo this import"
              consequence={`Its ${fixed(report.stored, 0)} samples are taken out, and the ${fixed(report.replaced, 0)} that they replaced come back. What came later stays.`}
              remove={() => answer(api.DELETE("/api/v1/units/{unit}/imports/{id}", { params: { path: { unit, id } } }))}
            />
          )
        }
      />
    )
  );
}
