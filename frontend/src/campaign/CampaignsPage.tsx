import { Anchor, Button, Group } from "@mantine/core";
import { Link, useSearchParams } from "react-router";
import { Only } from "../access/Only";
import type { Api } from "../api/client";
import { money } from "../figures/numbers";
import { word } from "../figures/words";
import { Loaded } from "../shell/Loaded";
import { Empty, Simulated } from "../shell/notices";
import { Page } from "../shell/Page";
import { type Column, DataTable } from "../table/DataTable";
import { useCampaigns } from "./queries";

type Entry = Api["CampaignEntry"];

/** An evaluation that is out of date lends the list no verdict. */
const current = ({ evaluation }: Entry) => (evaluation?.current ? evaluation : undefined);
const isSimulated = (entry: Entry) => entry.simulated || entry.evaluation?.simulated === true;

const COLUMNS: Column<Entry>[] = [
  {
    label: "Campaign",
    value: (entry) => entry.title,
    show: (entry) => (
      <Group gap="xs">
        <Anchor component={Link} to={entry.key} inherit fw={600}>
          {entry.title}
        </Anchor>
        <Simulated when={isSimulated(entry)} what="data" />
      </Group>
    ),
  },
  { label: "Data", value: (entry) => (isSimulated(entry) ? "Simulated" : ""), csvOnly: true },
  { label: "Unit", value: (entry) => entry.unit },
  { label: "Test date", value: (entry) => entry.testDate },
  {
    label: "Verdict",
    value: (entry) => word(current(entry)?.verdict ?? (entry.evaluation ? "OUT_OF_DATE" : "NOT_EVALUATED")),
  },
  {
    label: "Amount",
    unit: "",
    value: (entry) => current(entry)?.penalty,
    show: (entry) =>
      money(current(entry)?.penalty, current(entry)?.currency) +
      (current(entry)?.verdict === "REJECTABLE" ? " if accepted" : ""),
  },
  {
    label: "Report",
    value: ({ evaluation }) => (evaluation?.issue ? `Issue ${evaluation.issue.number}` : evaluation && "Draft"),
  },
];

export function CampaignsPage() {
  const unit = useSearchParams()[0].get("unit");
  const campaigns = useCampaigns();
  return (
    <Page
      title="Campaigns"
      about="Field tests of a unit, held against its contract, with a report that both parties can sign."
      actions={
        <Only to="write">
          <Button component={Link} to="/new-campaign">
            New campaign
          </Button>
        </Only>
      }
    >
      <Loaded query={campaigns}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty text="There is no campaign yet." />
          ) : (
            <DataTable
              title={unit ? `Campaigns of ${unit}` : "All campaigns"}
              rows={rows.filter((entry) => unit === null || entry.unit === unit)}
              columns={COLUMNS}
            />
          )
        }
      </Loaded>
    </Page>
  );
}
