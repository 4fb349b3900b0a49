import { Button, Group, NativeSelect, Stack, Text, Title } from "@mantine/core";
import { useState } from "react";
import { useParams, useSearchParams } from "react-router";
import { type Api, answer, api } from "../api/client";
import { calculate, METHODS, type Method } from "../calculators/methods";
import { Result } from "../calculators/Result";
import { followingRows, withReadingChoices } from "../calculators/readings";
import { workIn } from "../calculators/work";
import { savedAt } from "../figures/times";
import { type Draft, draftOf, fieldsOf } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { inputSpec, only, type RecordSpec } from "../form/spec";
import { Unsaved } from "../form/Unsaved";
import { useForm } from "../form/useForm";
import { WithNameplates } from "../nameplate/GeneratorField";
import { Loaded } from "../shell/Loaded";
import { Empty } from "../shell/notices";
import { useCampaign, useCampaignPart, useRefresh } from "./queries";

const ROUTE = "/api/v1/campaigns/{campaign}/tests/{test}";
const ROLE = only(inputSpec("TestInput"), "ofUnit", "retest", "fullOpening", "simulated").fields.map((field, i) => ({
  ...field,
  group: i === 0 ? "In the campaign" : undefined,
}));

type Role = Pick<Api["TestInput"], "ofUnit" | "retest" | "fullOpening" | "simulated">;

export function TestEditor() {
  const { test = "" } = useParams();
  const [address, setAddress] = useSearchParams();
  const wanted = Number(address.get("revision")) || undefined;
  const { query } = useCampaignPart(`test ${test} ${wanted}`, async (own) => {
    const path = { ...own, test };
    const { items } = await answer(api.GET(`${ROUTE}/revisions`, { params: { path, query: {} } }));
    const shown = wanted ?? items[0]?.test?.revision;
    return {
      items,
      stored:
        shown === undefined
          ? undefined
          : await answer(api.GET(ROUTE, { params: { path, query: { revision: shown } } })),
    };
  });
  return (
    <Loaded query={query}>
      {({ items, stored }) => {
        const method = METHODS.find(({ name }) => name === (stored?.method ?? address.get("method")));
        return method ? (
          <Stack>
            <Group justify="space-between" align="end">
              <Title order={2}>
                {method.title}: {test}
              </Title>
              {items.length > 0 && (
                <NativeSelect
                  label="Revision"
                  value={stored?.revision}
                  onChange={(event) => setAddress({ revision: event.currentTarget.value })}
                  data={items.map((each) => ({
                    value: String(each.revision),
                    label: `${each.revision}: ${each.test ? "saved" : "withdrawn"} ${savedAt(each.savedAt)} by ${each.savedBy}`,
                    disabled: !each.test,
                  }))}
                />
              )}
            </Group>
            <Editor
              key={`${test} ${wanted}`}
              test={test}
              method={method}
              stored={stored}
              latest={items[0]?.test?.revision ?? 0}
            />
          </Stack>
        ) : (
          <Empty text="This campaign has no such test." />
        );
      }}
    </Loaded>
  );
}

function Editor({
  test,
  method,
  stored,
  latest,
}: {
  test: string;
  method: Method;
  stored?: Api["CampaignTest"];
  latest: number;
}) {
  const path = { campaign: useCampaign().key, test };
  const refresh = useRefresh();
  const [base, setBase] = useState(latest);
  const whole: RecordSpec = { ...method.input, fields: [...method.input.fields, ...ROLE] };
  const first: Draft = {
    ...fieldsOf(draftOf(stored?.input)),
    ...Object.fromEntries(ROLE.map(({ name }) => [name, fieldsOf(draftOf(stored))[name]])),
  };
  const form = useForm(whole, first, async ({ ofUnit, retest, fullOpening, simulated, ...input }: Role) => {
    const result = await calculate(method, input);
    const saved = await answer(
      api.PUT(ROUTE, {
        params: { path },
        body: { revision: base, method: method.name, ofUnit, retest, fullOpening, simulated, input },
      }),
    );
    setBase(saved.revision);
    await refresh();
    return { input, result, saved };
  });
  const spec = withReadingChoices(whole, form.draft);
  const work = workIn(method.name);
  return (
    <>
      <Unsaved when={form.changed && form.result === undefined} />
      {work && (
        <Group>
          <Button
            variant="default"
            size="xs"
            onClick={() => form.reset({ ...fieldsOf(work.draft), simulated: String(work.fromExample) })}
          >
            Take what is in the calculator
          </Button>
          <Text size="xs" c="dimmed">
            It replaces this form.{work.fromExample && " It began as the worked example, and is marked as simulated."}
          </Text>
        </Group>
      )}
      <Stack component="form" onSubmit={form.submit}>
        <WithNameplates>
          <Fields {...form.fields} spec={spec} onChange={(draft) => form.setDraft(followingRows(form.draft, draft))} />
        </WithNameplates>
        <Stack className="submit-bar" gap="xs">
          <FormFailure spec={spec} error={form.error} />
          <Group>
            <Button type="submit" loading={form.pending}>
              Calculate and save
            </Button>
            <Text role="status" size="sm">
              {form.result && `Stored as revision ${form.result.saved.revision}.`}
            </Text>
          </Group>
        </Stack>
      </Stack>
      {form.result && (
        <Result
          method={method}
          input={form.result.input}
          result={form.result.result}
          simulated={form.result.saved.simulated}
        />
      )}
    </>
  );
}
