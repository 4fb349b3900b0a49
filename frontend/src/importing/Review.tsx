import { Alert, Button, Group, Progress, Stack, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useId, useState } from "react";
import { Link } from "react-router";
import { type Api, faultsOf, Refusal } from "../api/client";
import { fixed } from "../figures/numbers";
import { type Draft, draftOf, readDraft } from "../form/draft";
import { FormFailure } from "../form/FormFailure";

import { OPTIONS, ReadingForm } from "./ReadingForm";
import { Report } from "./Report";
import { upload } from "./upload";

function optionsOf(draft: Draft): Record<string, string> {
  const { value, faults } = readDraft(OPTIONS, draft);
  if (faults.length > 0) {
    throw new Refusal({ errors: faults });
  }
  const given = Object.entries(value as object).filter(([, option]) => option !== undefined && option !== false);
  return Object.fromEntries(given.map(([name, option]) => [name, String(option)]));
}

/** A refusal names a file's headings before its tags are known. */
const isAlike = (known: string[], seen: string[]) => seen.every((column) => known.includes(column));

/** A sheet's name is the one choice that is seldom the same in the next file. */
const choicesOf = ({ options }: Api["PastImport"]) => draftOf({ ...options, sheet: undefined });

interface Props {
  unit: string;
  zone: string;
  file: File;
  past: Api["PastImport"][];
}

/** Has the service read a file without storing it, lets the user correct that reading, and then imports it. */
export function Review({ unit, zone, file, past }: Props) {
  const [draft, setDraft] = useState<Draft>({});
  const [settled] = useDebouncedValue(draft, 400);
  const [sent, setSent] = useState(0);
  const [columns, setColumns] = useState<string[]>([]);
  const [remembered, setRemembered] = useState<Api["PastImport"]>();
  const queries = useQueryClient();
  const store = useMutation({
    onSuccess: () => queries.invalidateQueries({ queryKey: ["imports"] }),
    mutationFn: () =>
      upload({ unit, file, options: { ...optionsOf(draft), fileName: file.name.slice(0, 255) }, onProgress: setSent }),
  });
  const trial = useQuery({
    queryKey: ["dry-run", useId(), settled],
    queryFn: ({ signal }) =>
      upload({ unit, file, options: { ...optionsOf(settled), dryRun: "true" }, onProgress: setSent, signal }),
    refetchOnWindowFocus: false,
    enabled: store.isIdle,
  });
  const seen = trial.data?.reading.columns ?? (trial.error instanceof Refusal ? trial.error.columns : []);
  if (seen.some((column) => !columns.includes(column))) {
    setColumns(seen);
    const alike = past.find(({ report, undoneAt }) => !undoneAt && isAlike(report.reading.columns, seen));
    if (alike && columns.length === 0 && Object.keys(optionsOf(choicesOf(alike))).length > 0) {
      setRemembered(alike);
      setDraft(choicesOf(alike));
    }
  }

  if (store.isSuccess) {
    return (
      <Stack maw={640}>
        <Alert color="green">{fixed(store.data.stored, 0)} samples are stored.</Alert>
        <Report report={store.data} zone={zone} />
        <Group>
          <Button component={Link} to={`/units/${unit}`} autoFocus>
            See it on the map
          </Button>
        </Group>
      </Stack>
    );
  }

  const checking = trial.isFetching || settled !== draft;
  const report = checking || trial.isError ? undefined : trial.data;
  const error = checking ? null : (store.error ?? trial.error);
  const doing = store.isPending ? "Importing" : "Reading the file";
  return (
    <div className="beside" style={{ "--aside": "560px" }}>
      <ReadingForm
        columns={columns}
        report={report}
        disabled={store.isPending}
        draft={draft}
        faults={faultsOf(error)}
        onChange={(changed) => {
          store.reset();
          setDraft(changed);
        }}
      />
      <Stack>
        {(checking || store.isPending) && (
          <div role="status">
            <Text size="sm">{sent < 1 ? `${doing}: ${fixed(100 * sent, 0)} % sent` : doing}</Text>
            <Progress aria-label={doing} value={100 * sent} animated={sent === 1} />
          </div>
        )}
        {remembered && (
          <Alert role="note" p="xs">
            <Group justify="space-between">
              The choices are those that you made for {remembered.fileName ?? "the last such file"}.
              <Button
                size="compact-xs"
                variant="default"
                onClick={() => {
                  setRemembered(undefined);
                  setDraft({});
                }}
              >
                Forget them
              </Button>
            </Group>
          </Alert>
        )}
        <FormFailure spec={OPTIONS} error={error} />
        {report && (
          <Report report={report} zone={zone}>
            {" "}
            <Button loading={store.isPending} onClick={() => store.mutate()}>
              Import {fixed(report.stored, 0)} samples{" "}
            </Button>{" "}
          </Report>
        )}
      </Stack>
    </div>
  );
}
