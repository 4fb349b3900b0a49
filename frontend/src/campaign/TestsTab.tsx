import { Alert, Anchor, Button, Group, List, NativeSelect, Stack, Text, Title } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { Link } from "react-router";
import { type Api, answer, api, faultsOf, rawBody } from "../api/client";
import { METHODS } from "../calculators/methods";
import { OpenFile } from "../cells/OpenFile";
import { savedAt } from "../figures/times";
import { inWords } from "../form/spec";
import { DeleteButton } from "../shell/DeleteButton";
import { Loaded } from "../shell/Loaded";
import { Empty, Failure, Simulated } from "../shell/notices";
import { DataTable } from "../table/DataTable";
import { useTests } from "./queries";

const TESTS = METHODS.filter(({ topic }) => topic !== "Models and contracts");
const GROUPS = [...new Set(TESTS.map(({ topic }) => topic))].map((group) => ({
  group,
  items: TESTS.filter(({ topic }) => topic === group).map(({ name, title }) => ({ value: name, label: title })),
}));

export function TestsTab() {
  const { path, query, refresh } = useTests();
  const [method, setMethod] = useInputState("turbine-efficiency");
  const upload = useMutation({
    mutationFn: (file: File) =>
      answer(api.POST("/api/v1/campaigns/{campaign}/workbook", { params: { path }, ...rawBody(file) })),
    onSuccess: refresh,
  });
  const workbook = `/api/v1/campaigns/${path.campaign}/workbook`;
  const taken = (query.data ?? []).map(({ key }) => key);
  const freeKey = [method, ...taken.map((_, i) => `${method}-${i + 2}`)].find((key) => !taken.includes(key));
  return (
    <Stack>
      <Group>
        <Button variant="default" component="a" href={workbook} download>
          Download the workbook
        </Button>
        <OpenFile label="Upload the workbook" loading={upload.isPending} onFile={upload.mutate} />
        <Text size="sm" c="dimmed">
          One workbook holds the instruments and all tests. It is checked on arrival.
        </Text>
      </Group>
      <Refused error={upload.error} />
      {upload.data && <Arrived {...upload.data} />}
      <Loaded query={query}>
        {(tests) =>
          tests.length === 0 ? (
            <Empty text="There is no test yet. The workbook has empty sheets for the tests that the guarantees need." />
          ) : (
            <DataTable
              title="Tests"
              rows={tests}
              columns={[
                {
                  label: "Test",
                  value: (test) => test.key,
                  show: (test) => (
                    <Group gap="xs">
                      <Anchor component={Link} to={test.key} inherit fw={600}>
                        {test.key}
                      </Anchor>
                      <Simulated when={test.simulated} what="data" />
                    </Group>
                  ),
                },
                { label: "Method", value: (test) => TESTS.find(({ name }) => name === test.method)?.title },
                { label: "Of", value: (test) => `${test.ofUnit ?? "This unit"}${test.retest ? ", retest" : ""}` },
                {
                  label: "Checks",
                  value: ({ failedChecks }) =>
                    failedChecks.length > 0 ? `${failedChecks.length} failed` : "None failed",
                },
                { label: "Revision", unit: "", decimals: 0, value: (test) => test.revision },
                { label: "Saved", value: (test) => `${savedAt(test.savedAt)}, by ${test.savedBy}` },
              ]}
              action={({ key }) => (
                <DeleteButton
                  key={key}
                  label="Withdraw"
                  consequence={`The test ${key} no longer counts. Its revisions are kept.`}
                  remove={() =>
                    answer(
                      api.DELETE("/api/v1/campaigns/{campaign}/tests/{test}", {
                        params: { path: { ...path, test: key } },
                      }),
                    )
                  }
                />
              )}
            />
          )
        }
      </Loaded>
      <Title order={2}>Add a test</Title>
      <Group align="end">
        <NativeSelect label="Method" data={GROUPS} value={method} onChange={setMethod} />
        <Button variant="default" component={Link} to={`${freeKey}?method=${method}`}>
          Enter it here
        </Button>
        <Button variant="default" component="a" href={`${workbook}?add=${method}`} download>
          Get the workbook with it added
        </Button>
      </Group>
    </Stack>
  );
}

function Refused({ error }: { error: Error | null }) {
  const faults = faultsOf(error);
  return faults.length === 0 ? (
    <Failure error={error} />
  ) : (
    <Alert color="red" title="Nothing was stored. Mend the workbook, and upload it again.">
      <List size="sm" listStyleType="disc">
        {faults.map(({ field, message }) => (
          <List.Item key={field + message}>{inWords(message)}</List.Item>
        ))}
      </List>
    </Alert>
  );
}

function Arrived({ saved, unchanged, newer, empty, instrumentsSaved }: Api["BookReport"]) {
  const failed = saved.flatMap(({ key, failedChecks }) => failedChecks.map((check) => `${key}: ${check}`));
  const named = (label: string, keys: string[]) => keys.length > 0 && `${label}: ${keys.join(", ")}. `;
  return (
    <Alert color={failed.length > 0 ? "yellow" : "green"} role="status">
      {named("Saved", [...saved.map(({ key }) => key), ...(instrumentsSaved ? ["the instruments"] : [])]) ||
        "Nothing had changed. "}
      {named("Unchanged", unchanged)}
      {named("Left as others have changed them since", newer)}
      {named("Still empty", empty)}
      {failed.length > 0 && <b>These checks failed. Look at them before you leave the site:</b>}
      <List size="sm" listStyleType="disc">
        {failed.map((check) => (
          <List.Item key={check}>{check}</List.Item>
        ))}
      </List>
    </Alert>
  );
}
