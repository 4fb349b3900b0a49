import { Text } from "@mantine/core";
import { type Api, answer, api } from "../api/client";
import { StoredForm } from "../form/StoredForm";
import type { RecordSpec, Spec } from "../form/spec";
import { Loaded } from "../shell/Loaded";
import { useCampaignPart } from "./queries";

const ROUTE = "/api/v1/campaigns/{campaign}/station";

function specOf(items: Api["StationItem"][]): RecordSpec {
  const fields = items.map(
    ({ item, group, label, known }, i): Spec => ({
      name: item,
      kind: "prose",
      label: `${item} ${label}`,
      required: false,
      help: known && `If left empty: ${known}`,
      group: group === items[i - 1]?.group ? undefined : group,
    }),
  );
  return { name: "", label: "", required: true, kind: "record", schema: "", fields };
}

export function StationTab() {
  const { path, query } = useCampaignPart("station", (own) => answer(api.GET(ROUTE, { params: { path: own } })));
  function save(typed: Record<string, string | undefined>, revision: number) {
    const answers = Object.entries(typed).flatMap(([item, text]) => (text ? [{ item, answer: text }] : []));
    return answer(api.PUT(ROUTE, { params: { path }, body: { revision, answers } }));
  }
  return (
    <Loaded query={query}>
      {({ items, revision }) => (
        <StoredForm
          spec={specOf(items)}
          draft={Object.fromEntries(items.map((each) => [each.item, each.answer]))}
          revision={revision}
          save={save}
        >
          <Text size="sm" c="dimmed">
            Appendix I of the guideline, which the owner supplies. It is printed at the end of the report.
          </Text>
        </StoredForm>
      )}
    </Loaded>
  );
}
