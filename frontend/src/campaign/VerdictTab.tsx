import { Alert, Button, Group, SimpleGrid, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { Only } from "../access/Only";
import { JobProgress } from "../analysis/JobProgress";
import { follow } from "../analysis/jobs";
import { type Api, answer, api } from "../api/client";
import { EfficiencyChart } from "../calculators/EfficiencyChart";
import { savedAt } from "../figures/times";
import { Loaded } from "../shell/Loaded";
import { Failure, Simulated, Warnings } from "../shell/notices";
import { Subject } from "../shell/subject";
import { Findings } from "./Findings";
import { useCampaign, useCampaignPart } from "./queries";
import { IssueButton, ReportLinks } from "./ReportsTab";
import { UseCurveButton } from "./UseCurveButton";
import { Verdicts } from "./Verdicts";

const ROUTE = "/api/v1/campaigns/{campaign}/evaluations";

/** The latest evaluation while it is current, and else what the campaign still lacks. */
export function VerdictTab() {
  const { path, query, refresh } = useCampaignPart("verdict", async (own) => {
    const [latest] = (await answer(api.GET(ROUTE, { params: { path: own, query: { size: 1 } } }))).items;
    return latest?.current
      ? {
          evaluation: await answer(
            api.GET(`${ROUTE}/{evaluation}`, { params: { path: { ...own, evaluation: latest.id } } }),
          ),
        }
      : { latest, outlook: await answer(api.GET("/api/v1/campaigns/{campaign}/outlook", { params: { path: own } })) };
  });
  const [job, setJob] = useState<Api["Job"]>();
  const evaluate = useMutation({
    mutationFn: async () => follow(await answer(api.POST(ROUTE, { params: { path }, body: {} })), setJob),
    onSettled: refresh,
  });
  return (
    <Loaded query={query}>
      {({ evaluation, latest, outlook }) => {
        if (evaluation) {
          return <Evaluated {...evaluation} />;
        }
        const lacking = outlook.findings.filter(({ bearing }) => bearing === "PREVENTS_VERDICT");
        return (
          <Stack>
            <Alert color={lacking.length > 0 ? "yellow" : "green"} role="note">
              <Group justify="space-between">
                <Text size="sm">
                  {latest && `The evaluation of ${savedAt(latest.createdAt)} is out of date. `}
                  {lacking.length > 0 ? "Not every guarantee can be judged yet." : "Every guarantee can be judged."}
                </Text>
                <Only to="addTests">
                  <Button loading={evaluate.isPending} onClick={() => evaluate.mutate()}>
                    Evaluate
                  </Button>
                </Only>
              </Group>
            </Alert>
            {evaluate.isPending && <JobProgress doing="Evaluating" job={job} />}
            <Failure error={evaluate.error} />
            <Findings title="Still missing for a verdict" findings={lacking} />
            <Findings
              title="What the report would note"
              findings={outlook.findings.filter((each) => !lacking.includes(each))}
            />
          </Stack>
        );
      }}
    </Loaded>
  );
}

function Evaluated(evaluation: Api["Evaluation"]) {
  const { compliance, determinations, findings, simulated, issue } = evaluation;
  const campaign = useCampaign();
  const lacking = findings.filter(({ bearing }) => bearing === "PREVENTS_VERDICT");
  return (
    <Subject value={{ name: campaign.title, cautions: simulated ? ["simulated data"] : [] }}>
      <Stack>
        <Group justify="space-between">
          <Group gap="sm">
            <Text size="sm" fw={600}>
              {issue ? `Report, issue ${issue.number}:` : "Draft report:"}
            </Text>
            <ReportLinks {...evaluation} />
            <Simulated when={simulated && !campaign.simulated} what="data" />
          </Group>
          <Group gap="xs">
            <Only to="write">
              <UseCurveButton evaluation={evaluation} />
              {!issue && <IssueButton evaluation={evaluation} />}
            </Only>
          </Group>
        </Group>
        <Verdicts result={compliance} />
        <Warnings warnings={compliance.warnings} />
        <Findings title="Still missing for a verdict" findings={lacking} />
        <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
          {determinations.map(({ curves, points }, i) => {
            const judged = compliance.guarantees[i];
            const pump = judged?.subject === "PUMP";
            return (
              <EfficiencyChart
                key={judged?.name}
                title={judged?.name ?? ""}
                axis={pump ? "Head (m)" : "Power (MW)"}
                curves={curves}
                points={points}
                guaranteed={judged?.points.map((point) => ({
                  at: pump ? point.headM : point.powerMw,
                  efficiencyPct: point.guaranteedPct,
                }))}
              />
            );
          })}
        </SimpleGrid>
        <Findings title="Findings" findings={findings.filter((each) => !lacking.includes(each))} />
      </Stack>
    </Subject>
  );
}
