import { Alert, Anchor, Button, Code, Group, Modal, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { type Api, answer, api, rawBody } from "../api/client";
import { OpenFile } from "../cells/OpenFile";
import { money } from "../figures/numbers";
import { savedAt } from "../figures/times";
import { word } from "../figures/words";
import { Loaded } from "../shell/Loaded";
import { Empty, Failure } from "../shell/notices";
import { DataTable } from "../table/DataTable";
import { useEvaluations, useRefresh } from "./queries";

export function ReportLinks({ reportUrl }: { reportUrl: string }) {
  return (
    <Group gap="sm" wrap="nowrap">
      <Anchor size="sm" href={reportUrl} target="_blank">
        Page
      </Anchor>
      {Object.entries({
        PDF: `${reportUrl}.pdf`,
        Workbook: `${reportUrl}.xlsx`,
        Inputs: reportUrl.replace(/report$/, "inputs.json"),
      }).map(([label, href]) => (
        <Anchor key={label} size="sm" href={href} download>
          {label}
        </Anchor>
      ))}
    </Group>
  );
}

export function IssueButton({ evaluation: { id, campaign, compliance } }: { evaluation: Api["Evaluation"] }) {
  const [opened, { open, close }] = useDisclosure();
  const issue = useMutation({
    mutationFn: () =>
      answer(
        api.POST("/api/v1/campaigns/{campaign}/evaluations/{evaluation}/issue", {
          params: { path: { campaign, evaluation: id } },
        }),
      ),
    onSuccess: useRefresh(),
  });
  return (
    <>
      <Button onClick={open}>Issue the report</Button>
      <Modal opened={opened} onClose={close} title="Issue the report?" closeButtonProps={{ "aria-label": "Close" }}>
        <Stack>
          <Text size="sm">
            Its verdict is <b>{word(compliance.verdict).toLowerCase()}</b>. The PDF and its inputs are frozen for good,
            and the campaign can no longer be deleted. A later change needs a new issue.
          </Text>
          <Failure error={issue.error} />
          <Group justify="end">
            <Button variant="default" onClick={close} data-autofocus>
              Keep as a draft
            </Button>
            <Button loading={issue.isPending} onClick={() => issue.mutate()}>
              Issue
            </Button>
          </Group>
        </Stack>
      </Modal>
    </>
  );
}

export function ReportsTab() {
  const { path, query } = useEvaluations();
  const check = useMutation({
    mutationFn: (file: File) =>
      answer(api.POST("/api/v1/campaigns/{campaign}/reports/check", { params: { path }, ...rawBody(file) })),
  });
  return (
    <Stack>
      <Loaded query={query}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty text="There is no report yet. Evaluate the campaign under Verdict." />
          ) : (
            <DataTable
              title="Reports"
              rows={rows}
              columns={[
                {
                  label: "Report",
                  value: ({ issue, current }) =>
                    (issue ? `Issue ${issue.number}` : "Draft") + (current ? "" : ", changed since"),
                },
                { label: "Evaluated", value: (row) => savedAt(row.createdAt) },
                { label: "Issued", value: ({ issue }) => issue && `${savedAt(issue.issuedAt)}, by ${issue.issuedBy}` },
                { label: "Verdict", value: (row) => word(row.verdict) + (row.simulated ? " (simulated)" : "") },
                {
                  label: "Amount",
                  unit: "",
                  value: (row) => row.penalty,
                  show: (row) =>
                    money(row.penalty, row.currency) + (row.verdict === "REJECTABLE" ? " if accepted" : ""),
                },
                {
                  label: "SHA-256 of the PDF",
                  value: (row) => row.issue?.sha256,
                  show: ({ issue }) => issue && <Code style={{ overflowWrap: "anywhere" }}>{issue.sha256}</Code>,
                },
              ]}
              action={(row) => <ReportLinks {...row} />}
            />
          )
        }
      </Loaded>
      <Group>
        <OpenFile label="Check a PDF" variant="default" loading={check.isPending} onFile={check.mutate} />
        <Text size="sm" c="dimmed">
          Tells whether a file is an issued report of this campaign, byte for byte.
        </Text>
      </Group>
      <Failure error={check.error} />
      {check.data && (
        <Alert color="green" role="status">
          This is issue {check.data.number}, unchanged.
        </Alert>
      )}
    </Stack>
  );
}
