import type { Api } from "../api/client";
import { word } from "../figures/words";
import { inWords } from "../form/spec";
import { DataTable } from "../table/DataTable";

export function Findings({ title, findings }: { title: string; findings: Api["Finding"][] }) {
  return (
    findings.length > 0 && (
      <DataTable
        title={title}
        rows={findings}
        columns={[
          { label: "CEA", value: (each) => each.clause, show: (each) => each.clause.replace(" ", "\u00a0") },
          {
            label: "Bearing",
            value: (each) => word(each.bearing),
            show: ({ bearing }) => (bearing === "PREVENTS_VERDICT" ? <b>{word(bearing)}</b> : word(bearing)),
          },
          { label: "Finding", value: (each) => inWords(each.finding) },
          { label: "What to do", value: (each) => each.action },
        ]}
      />
    )
  );
}
