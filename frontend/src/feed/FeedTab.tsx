import { Alert, Code, Stack, Text, Title } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { type Api, answer, api } from "../api/client";
import { fixed } from "../figures/numbers";
import { moment } from "../figures/times";
import { draftOf } from "../form/draft";
import { StoredForm } from "../form/StoredForm";
import { inputSpec } from "../form/spec";
import { Loaded } from "../shell/Loaded";
import { Facts } from "../table/Facts";
import { useUnit } from "../unit/context";

const MAPPING = inputSpec("FeedMapping");
const EVERY_MS = 3000;

/** How a historian connects to this unit, whether its readings arrive, and its own names for them. */
export function FeedTab() {
  const { unit, plant } = useUnit();
  const params = { path: { unit: unit.key } };
  const feed = useQuery({
    queryKey: ["feed", unit.key],
    queryFn: async () => ({
      ...(await answer(api.GET("/api/v1/units/{unit}/feed", { params }))),
      ...(await answer(api.GET("/api/v1/units/{unit}/history/extent", { params }))),
    }),
    refetchInterval: EVERY_MS,
  });
  const when = (time: string | undefined) => (time ? `${moment(time, plant.timeZone)}, ${plant.timeZone}` : "none yet");
  return (
    <Loaded query={feed}>
      {({ mapping, receivedAt, fault, faultAt, otherFields, samples, lastSampleAt }) => (
        <Stack maw={1000}>
          <Facts
            title="What has arrived"
            facts={[
              ["Last call with a reading", when(receivedAt)],
              ["Newest sample", when(lastSampleAt)],
              ["Samples in the history", fixed(samples, 0)],
              otherFields.length > 0 && ["Fields that were not used", otherFields.join(", ")],
            ]}
          />
          {fault && (
            <Alert color="yellow" role="note" title={`Last fault, ${when(faultAt)}`}>
              {fault}
            </Alert>
          )}
          <Title order={2}>Connect a historian</Title>
          <Text size="sm">
            Hydroeta takes InfluxDB 2’s write call. With a historian’s token in HYDROETA_TOKEN, give Telegraf this
            output:
          </Text>
          <Code
            block
            tabIndex={0}
          >{`[[outputs.influxdb_v2]]\n  urls = ["${location.origin}"]\n  token = "\${HYDROETA_TOKEN}"\n  organization = "any"\n  bucket = "any"`}</Code>
          <Text size="sm">
            A line for this unit looks like this. It may add reactivePowerMvar, voltageKv and headM.
          </Text>
          <Code block tabIndex={0}>{`generator,unit=${unit.key} activePowerMw=80.5 1736762400000000000`}</Code>
          <Title order={2}>The historian’s own names</Title>
          <StoredForm
            spec={MAPPING}
            draft={draftOf(mapping)}
            revision={undefined}
            save={async (body: Api["FeedMapping"]) => {
              await answer(api.PUT("/api/v1/units/{unit}/feed", { params, body }));
              return {};
            }}
          />
        </Stack>
      )}
    </Loaded>
  );
}
