import { Alert, Button, Text } from "@mantine/core";
import { Link } from "react-router";
import { Only } from "../access/Only";
import type { Api } from "../api/client";
import { FormFailure } from "../form/FormFailure";
import { inputSpec } from "../form/spec";
import { Empty } from "../shell/notices";
import { useUnit } from "../unit/context";
import { JobProgress } from "./JobProgress";
import { inZone } from "./PeriodForm";
import type { AnalysisState } from "./useAnalysis";

const SPEC = inputSpec("AnalysisRequest");

const CHANGED: Record<Api["Change"], string> = {
  ENGINE: "Hydroeta's version",
  NAMEPLATE: "the nameplate",
  TIME_ZONE: "the plant's time zone",
  HISTORY: "the history",
};

export function changesInWords(changes: Api["Change"][]): string {
  const list = new Intl.ListFormat("en-GB").format(changes.map((change) => CHANGED[change]));
  return `${list} ${changes.length > 1 ? "have" : "has"} changed`;
}

/** Says why there are no figures yet, or why those shown are out of date. */
export function AnalysisStatus({ analysis, loading, busy, job, cancelled, error, start }: AnalysisState) {
  const { unit, plant, history } = useUnit();
  if (busy || loading) {
    return <JobProgress doing={busy ? "Analysing the history" : "Loading"} job={busy ? job : undefined} />;
  }
  return (
    <>
      <FormFailure spec={SPEC} error={error} />
      {cancelled && <Alert color="gray">The analysis was cancelled.</Alert>}
      {history.samples === 0 && !analysis && (
        <Empty text="There is no history yet. With one, you see where this unit ran and what that cost.">
          <Button component={Link} to={`/units/${unit.key}/import`} variant="default">
            Import a file
          </Button>
        </Empty>
      )}
      {history.samples > 0 && !analysis && !error && !cancelled && (
        <Empty text="This history has no analysis yet. An engineer starts one by opening this page." />
      )}
      {analysis && !analysis.current && (
        <Alert color="yellow" p="xs">
          <Text size="sm">These figures are out of date: {changesInWords(analysis.changes)}.</Text>
          <Only to="write">
            <Button variant="default" size="compact-sm" mt={6} onClick={() => start(inZone(analysis, plant.timeZone))}>
              Analyse again
            </Button>
          </Only>
        </Alert>
      )}
    </>
  );
}
