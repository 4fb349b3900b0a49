import { Alert, Code, Group, Stack, Text, Title } from "@mantine/core";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect } from "react";
import { Only } from "../access/Only";
import { TokenButton } from "../admin/TokenButton";
import { type Api, answer, api } from "../api/client";
import { savedAt } from "../figures/times";
import { draftOf } from "../form/draft";
import { StoredForm } from "../form/StoredForm";
import { inputSpec } from "../form/spec";
import { Loaded } from "../shell/Loaded";
import { Facts } from "../table/Facts";
import { useUnit } from "../unit/context";

const MAPPING = inputSpec("FeedMapping");

function useFeed(unit: string) {
  return useQuery({
    queryKey: ["feed", unit],
    queryFn: () => answer(api.GET("/api/v1/units/{unit}/feed", { params: { path: { unit } } })),
    refetchInterval: 3000,
  });
}

/** How a historian connects to this unit, whether its readings arrive, and its own names for them. */
export function FeedTab() {
  const unit = useUnit().unit.key;
  const feed = useFeed(unit);
  const queries = useQueryClient();
  const receivedAt = feed.data?.receivedAt;
  // The other tabs should know of the new samples.
  useEffect(() => {
    if (receivedAt) {
      void queries.invalidateQueries({ queryKey: ["unit", unit] });
    }
  }, [receivedAt, queries, unit]);
  return (
    <Stack maw={1000}>
      <FeedStatus unit={unit} />
      <HowToConnect unit={unit} />
      <Only to="administer">
        <Group>
          <TokenButton variant="default" rights={{ role: "HISTORIAN", campaigns: [], units: [unit] }}>
            Make a token for this unit
          </TokenButton>
        </Group>
      </Only>
      <Title order={2}>The historian’s own names</Title>
      <Loaded query={feed}>
        {({ mapping }) => (
          <StoredForm
            spec={MAPPING}
            draft={draftOf(mapping)}
            revision={undefined}
            save={async (body: Partial<Api["FeedMapping"]>) => {
              await answer(
                api.PUT("/api/v1/units/{unit}/feed", {
                  params: { path: { unit } },
                  body: { ...body, signals: body.signals ?? [] },
                }),
              );
              return {};
            }}
          />
        )}
      </Loaded>
    </Stack>
  );
}

export function FeedStatus({ unit }: { unit: string }) {
  const when = (time: string | undefined) => (time ? savedAt(time) : "none yet");
  return (
    <Loaded query={useFeed(unit)}>
      {({ receivedAt, newestReadingAt, fault, faultAt, otherFields }) => (
        <>
          <Facts
            title="What has arrived"
            facts={[
              ["Last call with a reading", when(receivedAt)],
              ["Newest reading in it", when(newestReadingAt)],
              otherFields.length > 0 && ["Fields that were not used", otherFields.join(", ")],
            ]}
          />
          {fault && (
            <Alert color="yellow" role="note" title={`Last fault, ${when(faultAt)}`}>
              {fault}
            </Alert>
          )}
        </>
      )}
    </Loaded>
  );
}

export function HowToConnect({ unit }: { unit: string }) {
  return (
    <>
      <Title order={2}>Connect a historian</Title>
      <Text size="sm">
        Hydroeta takes InfluxDB 2’s write call. With a historian’s token in HYDROETA_TOKEN, give Telegraf this output:
      </Text>
      <Code
        block
        tabIndex={0}
      >{`[[outputs.influxdb_v2]]\n  urls = ["${location.origin}"]\n  token = "\${HYDROETA_TOKEN}"\n  organization = "any"\n  bucket = "any"`}</Code>
      <Text size="sm">A line for a unit looks like this. It may add reactivePowerMvar, voltageKv and headM.</Text>
      <Code block tabIndex={0}>{`generator,unit=${unit} activePowerMw=80.5 1736762400000000000`}</Code>
    </>
  );
}
