import type { ReactNode } from "react";
import type { Api } from "../api/client";
import { fixed, significant } from "../figures/numbers";
import { duration, moment } from "../figures/times";
import { TrendCharts } from "../history/TrendCharts";
import { Warnings } from "../shell/notices";
import { DataTable } from "../table/DataTable";
import { Facts } from "../table/Facts";

const STEP_ORIGIN: Record<Api["StepOrigin"], string> = {
  STATED: "as stated",
  PERIODS: "the length of the numbered periods",
  SPACING: "the spacing of the rows",
  DEFAULT: "for want of an even spacing",
};

const LAYOUT: Record<Api["TableLayout"], string> = {
  COLUMN_PER_QUANTITY: "a column for each quantity",
  ROW_PER_TAG: "a row for each tag",
  ROW_PER_DAY: "a row for each day",
};
const FORMAT: Record<Api["Format"], string> = { CSV: "CSV", XLSX: "Workbook", JSON: "JSON", PI_WEB_API: "PI Web API" };

const readAs = ({ format, layout }: Api["Reading"]) => `${FORMAT[format]}, ${LAYOUT[layout]}`;

/** What an import stored, or would store. */
export function Report({
  report,
  zone,
  children,
}: {
  report: Api["ImportReport"];
  zone: string;
  children?: ReactNode;
}) {
  return (
    <>
      <Facts
        title={report.dryRun ? "What the file holds" : "What was stored"}
        facts={[
          ["Read as", readAs(report.reading)],
          ["Samples", fixed(report.stored, 0)],
          report.replaced > 0 && ["of which replace a stored one", fixed(report.replaced, 0)],
          report.repeated > 0 && ["Rows that repeat a time", fixed(report.repeated, 0)],
          ["Rows left out", fixed(report.skipped, 0)],
          ["From", `${moment(report.from, zone)}, ${zone}`],
          ["To", `${moment(report.to, zone)}, ${zone}`],
          ["Step", `${duration(report.stepSeconds)}, ${STEP_ORIGIN[report.stepOrigin]}`],
          ["Net active energy", `${significant(report.activeEnergyMwh, 5)} MWh`],
          ["Net reactive energy", `${significant(report.reactiveEnergyMvarh, 5)} Mvarh`],
        ]}
      />
      {report.skippedRows.length > 0 && (
        <DataTable
          title="Rows left out"
          rows={report.skippedRows}
          columns={[
            { label: "Reason", value: (row) => row.reason },
            { label: "Rows", unit: "", decimals: 0, value: (row) => row.count },
            { label: "Lines", value: (row) => row.lines.join(", ") + (row.count > row.lines.length ? ", …" : "") },
          ]}
        />
      )}
      <Warnings warnings={report.warnings} /> {children}{" "}
      {report.plot && <TrendCharts trend={report.plot} from={report.from} to={report.to} zone={zone} height={190} />}
    </>
  );
}
