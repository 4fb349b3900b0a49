import { Button, Group, Stack } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { type Api, answer, api, Refusal, rawBody } from "../api/client";
import { OpenFile } from "../cells/OpenFile";
import { type Draft, readDraft } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { querySpec, type RecordSpec, type Spec } from "../form/spec";
import { onSubmit } from "../form/useForm";
import { Empty, Warnings } from "../shell/notices";
import { Page } from "../shell/Page";
import { Subject } from "../shell/subject";
import { MakePoints } from "./MakePoints";
import { type Span, WindowChart } from "./WindowChart";
import { WindowTable } from "./WindowTable";

export const LOGGER = {
  title: "Logger file",
  summary: "Finds the steady windows in a data logger's CSV file, and makes each a test point.",
};

const OPTIONS = querySpec("findSteadyWindows");

/** The options, with the file's own columns to choose from. */
function optionsFor(columns: string[], found: Api["SteadyWindows"] | undefined): RecordSpec {
  const labels = Object.fromEntries(columns.map((column) => [column, column]));
  const guesses: Record<string, string | undefined> = {
    time: found?.time,
    steady: found?.steady,
    alsoSteady: undefined,
  };
  const fields = OPTIONS.fields
    .filter(({ name }) => name !== "windows")
    .map(
      (field): Spec =>
        field.name in guesses
          ? { ...field, kind: "choice", choices: columns, labels, byDefault: guesses[field.name] }
          : { ...field, rare: field.kind === "choice" },
    );
  return { ...OPTIONS, fields };
}

export function LoggerPage() {
  const [file, setFile] = useState<File>();
  const [options, setOptions] = useState<Draft>({});
  const [columns, setColumns] = useState<string[]>([]);
  const [found, setFound] = useState<Api["SteadyWindows"]>();
  const read = useMutation({
    mutationFn: async ({ log, draft, spans }: { log: File; draft: Draft; spans?: Span[] }) => {
      const { value, faults } = readDraft(OPTIONS, draft);
      if (faults.length > 0) {
        throw new Refusal({ errors: faults });
      }
      const windows = spans?.map(({ fromS, toS }) => `${fromS.toFixed(3)}:${toS.toFixed(3)}`).join(",");
      const query = { ...(value as object), windows };
      return answer(api.POST("/api/v1/steady-windows", { params: { query }, ...rawBody(log) }));
    },
    onSuccess: (result) => {
      setFound(result);
      setColumns([result.time, ...result.channels]);
    },
    onError: (error, { spans }) => {
      setFound(spans && found && { ...found });
      setColumns(error instanceof Refusal && error.columns.length > 0 ? error.columns : columns);
    },
  });

  function open(log: File) {
    setFile(log);
    setOptions({});
    setFound(undefined);
    setColumns([]);
    read.mutate({ log, draft: {} });
  }

  function move(spans: Span[]) {
    if (spans.length === 0) {
      setFound(found && { ...found, windows: [] });
    } else if (file) {
      read.mutate({ log: file, draft: options, spans: spans.toSorted((a, b) => a.fromS - b.fromS) });
    }
  }

  const spec = optionsFor(columns, found);
  const opener = <OpenFile label="Open a logger file" variant={file ? "default" : "filled"} onFile={open} />;
  return (
    <Page title={LOGGER.title} about={LOGGER.summary} actions={file && opener}>
      {file ? (
        <Stack component="form" gap="xs" onSubmit={onSubmit(() => read.mutate({ log: file, draft: options }))}>
          <Fields spec={spec} draft={options} onChange={setOptions} faults={[]} />
          <Group>
            <Button type="submit" variant="default" loading={read.isPending}>
              Find the windows
            </Button>
          </Group>
          <FormFailure spec={spec} error={read.error} />
        </Stack>
      ) : (
        <Empty text="A CSV file with a column of times, in seconds or as dates, and a column for each channel. It is not stored.">
          {opener}
        </Empty>
      )}
      {file && found && (
        <Subject value={{ name: file.name }}>
          <Warnings warnings={found.warnings} />
          <WindowChart found={found} onMove={move} />
          <WindowTable found={found} onMove={move} />
          {found.windows.length > 0 && <MakePoints key={found.channels.join()} found={found} busy={read.isPending} />}
        </Subject>
      )}
    </Page>
  );
}
