import { Alert, Button, Group, Stack, Text } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useMemo, useState } from "react";
import { useParams } from "react-router";
import { type Api, answer, api } from "../api/client";
import { askingForTolerance } from "../campaign/Verdicts";
import { OpenFile } from "../cells/OpenFile";
import { draftOf, readDraft } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { kept, useKeep } from "../form/kept";
import { useForm } from "../form/useForm";
import { WithNameplates } from "../nameplate/GeneratorField";
import { NotFound } from "../shell/DeadEnds";
import { download } from "../shell/download";
import { Loaded } from "../shell/Loaded";
import { Failure } from "../shell/notices";
import { Page } from "../shell/Page";
import { Subject } from "../shell/subject";
import { calculate, fromWorkbook, METHODS, type Method, toWorkbook } from "./methods";
import { Result } from "./Result";
import { followingRows, withReadingChoices } from "./readings";
import { type Work, workName } from "./work";

export function CalculatorPage() {
  const { method: name } = useParams();
  const method = METHODS.find((each) => each.name === name);
  return method ? <WithExample key={method.name} method={method} /> : <NotFound />;
}

function WithExample({ method }: { method: Method }) {
  const params = { path: { method: method.name } };
  const example = useQuery({
    queryKey: ["example", method.name],
    queryFn: () => answer(api.GET("/api/v1/calculations/{method}/example", { params })),
  });
  return <Loaded query={example}>{(found) => <Calculator method={method} example={found} />}</Loaded>;
}

function Calculator({ method, example }: { method: Method; example: Api["WorkedExample"] }) {
  const name = workName(method.name);
  const [first] = useState(() => kept<Work>(name) ?? { draft: draftOf(example.input), fromExample: true });
  const [fromExample, setFromExample] = useState(first.fromExample);
  const [before, setBefore] = useState<Work>();
  const form = useForm(method.input, first.draft, async (input: unknown) => ({
    input,
    result: await calculate(method, input),
  }));
  const work = useMemo(() => ({ draft: form.draft, fromExample }), [form.draft, fromExample]);
  useKeep(name, work);

  function replace(next: Work, undone?: Work) {
    setBefore(undone);
    setFromExample(next.fromExample);
    form.reset(next.draft);
  }

  const written = (input: unknown) => JSON.stringify(readDraft(method.input, draftOf(input)).value);
  const isExample = (input: unknown) => written(input) === written(example.input);
  const open = useMutation({
    mutationFn: (file: File) => fromWorkbook(method, file),
    onSuccess: (input) => replace({ draft: draftOf(input), fromExample: isExample(input) }, work),
  });
  const save = useMutation({
    mutationFn: async () =>
      download(method.title, "xlsx", await toWorkbook(method, readDraft(method.input, form.draft).value)),
  });
  const spec = askingForTolerance(withReadingChoices(method.input, form.draft));
  return (
    <Page
      title={method.title}
      about={method.summary}
      actions={
        <>
          <Button variant="default" component="a" href={`/api/v1/calculations/${method.name}/template`} download>
            Template
          </Button>
          <OpenFile label="Open a workbook" variant="default" loading={open.isPending} onFile={open.mutate} />
          <Button variant="default" loading={save.isPending} onClick={() => save.mutate()}>
            Save as a workbook
          </Button>
        </>
      }
    >
      <Failure error={open.error ?? save.error} />
      <Alert color={fromExample ? "yellow" : "gray"} role="note" p="xs">
        <Group justify="space-between" gap="xs">
          <Text size="sm" flex={1} miw={240}>
            {fromExample ? (
              <>
                <b>Worked example.</b> {example.about} Clear the form before you enter figures of your own.
              </>
            ) : (
              "What you enter stays in this browser tab. Save it as a workbook to keep it."
            )}
          </Text>
          {before && (
            <Button variant="default" size="xs" onClick={() => replace(before)}>
              Bring back what was here
            </Button>
          )}
          <Button
            variant="default"
            size="xs"
            onClick={() => replace({ draft: draftOf(example.input), fromExample: true }, work)}
          >
            Load the example
          </Button>
          <Button variant="default" size="xs" onClick={() => replace({ draft: {}, fromExample: false }, work)}>
            Clear the form
          </Button>
        </Group>
      </Alert>
      <Stack component="form" onSubmit={form.submit}>
        <WithNameplates>
          <Fields {...form.fields} spec={spec} onChange={(draft) => form.setDraft(followingRows(form.draft, draft))} />
        </WithNameplates>
        <Stack className="submit-bar" gap="xs">
          <FormFailure spec={spec} error={form.error} />
          <Group>
            <Button type="submit" loading={form.pending}>
              Calculate
            </Button>
          </Group>
        </Stack>
      </Stack>
      {form.result && (
        <Subject value={{ name: fromExample ? `${method.title}, from the worked example` : method.title }}>
          <Result method={method} simulated={fromExample} {...form.result} />
        </Subject>
      )}
    </Page>
  );
}
