import { Alert, Button, Group, Progress, Stack, Text } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { useMutation, useQuery } from "@tanstack/react-query";
import { useId, useState } from "react";
import { Link } from "react-router";
import { faultsOf, Refusal } from "../api/client";
import { fixed } from "../figures/numbers";
import { type Draft, readDraft } from "../form/draft";
import { FormFailure } from "../form/FormFailure";

import { OPTIONS, ReadingForm } from "./ReadingForm";
import { Report } from "./Report";
import { upload } from "./upload";

function optionsOf(draft: Draft): Record<string, string> {
  const { value, faults } = readDraft(OPTIONS, draft);
  if (faults.length > 0) {
    throw new Refusal({ errors: faults });
  }
  const given = Object.entries(value as object).filter(([, option]) => option !== undefined);
  return Object.fromEntries(given.map(([name, option]) => [name, String(option)]));
}

/** Has the service read a file without storing it, lets the user correct that reading, and then imports it. */
export function Review({ unit, zone, file }: { unit: string; zone: string; file: File }) {
  const [draft, setDraft] = useState<Draft>({});
  const [settled] = useDebouncedValue(draft, 400);
  const [sent, setSent] = useState(0);
  const [columns, setColumns] = useState<string[]>([]);
  const store = useMutation({
    mutationFn: () => upload({ unit, file, options: optionsOf(draft), onProgress: setSent }),
  });
  const trial = useQuery({
    queryKey: ["dry-run", useId(), settled],
    queryFn: ({ signal }) =>
      upload({ unit, file, options: { ...optionsOf(settled), dryRun: "true" }, onProgress: setSent, signal }),
    refetchOnWindowFocus: false,
    enabled: store.isIdle,
  });
  const seen = trial.data?.reading.columns ?? (trial.error instanceof Refusal ? trial.error.columns : []);
  if (seen.length > 0 && columns.length === 0) {
    setColumns(seen);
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
    <div className="beside" style={{ "--aside": "440px" }}>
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
        <FormFailure spec={OPTIONS} error={error} />
        {report && (
          <>
            <Report report={report} zone={zone} />
            <Button loading={store.isPending} onClick={() => store.mutate()}>
              Import {fixed(report.stored, 0)} samples
            </Button>
          </>
        )}
      </Stack>
    </div>
  );
}
