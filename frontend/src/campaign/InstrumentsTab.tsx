import { Text } from "@mantine/core";
import { type Api, answer, api } from "../api/client";
import { draftOf } from "../form/draft";
import { StoredForm } from "../form/StoredForm";
import { inputSpec, only } from "../form/spec";
import { Loaded } from "../shell/Loaded";
import { useCampaignPart } from "./queries";

const ROUTE = "/api/v1/campaigns/{campaign}/instruments";
const SPEC = only(inputSpec("InstrumentList"), "instruments");

export function InstrumentsTab() {
  const { path, query } = useCampaignPart("instruments", (own) => answer(api.GET(ROUTE, { params: { path: own } })));
  return (
    <Loaded query={query}>
      {(stored) => (
        <StoredForm
          right="addTests"
          spec={SPEC}
          draft={draftOf(stored)}
          revision={stored.revision}
          save={(input: Api["InstrumentList"], revision) =>
            answer(api.PUT(ROUTE, { params: { path }, body: { ...input, revision } }))
          }
        >
          <Text size="sm" c="dimmed">
            List the wattmeter, both transformers, and every other instrument. Put their certificates under Files.
          </Text>
        </StoredForm>
      )}
    </Loaded>
  );
}
