import { Anchor, Group, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Only } from "../access/Only";
import { allPages, answer, api, rawBody } from "../api/client";
import { OpenFile } from "../cells/OpenFile";
import { savedAt } from "../figures/times";
import { DeleteButton } from "../shell/DeleteButton";
import { Loaded } from "../shell/Loaded";
import { Empty, Failure } from "../shell/notices";
import { DataTable } from "../table/DataTable";
import { useCampaignPart } from "./queries";

const ROUTE = "/api/v1/campaigns/{campaign}/attachments";

export function FilesTab() {
  const { path, query, refresh } = useCampaignPart("files", (own) =>
    allPages((paging) => answer(api.GET(ROUTE, { params: { path: own, query: paging } }))),
  );
  const attach = useMutation({
    mutationFn: (file: File) =>
      answer(api.POST(ROUTE, { params: { path, query: { name: file.name } }, ...rawBody(file) })),
    onSuccess: refresh,
  });
  return (
    <Stack>
      <Group>
        <Only to="addTests">
          <OpenFile label="Attach a file" loading={attach.isPending} onFile={attach.mutate} />
        </Only>
        <Text size="sm" c="dimmed">
          Certificates, drawings and letters, of at most 20 MB each. The report lists each with its SHA-256.
        </Text>
      </Group>
      <Failure error={attach.error} />
      <Loaded query={query}>
        {(files) =>
          files.length === 0 ? (
            <Empty text="No file is attached." />
          ) : (
            <DataTable
              title="Files"
              rows={files}
              columns={[
                {
                  label: "File",
                  value: (file) => file.name,
                  show: (file) => (
                    <Anchor inherit href={`/api/v1/campaigns/${path.campaign}/attachments/${file.id}`} download>
                      {file.name}
                    </Anchor>
                  ),
                },
                { label: "Size", unit: "kB", decimals: 0, value: (file) => Math.ceil(file.bytes / 1000) },
                { label: "Attached", value: (file) => `${savedAt(file.savedAt)}, by ${file.savedBy}` },
              ]}
              action={({ id, name }) => (
                <DeleteButton
                  key={id}
                  label="Remove"
                  consequence={`${name} leaves the list, and later reports.`}
                  remove={() =>
                    answer(api.DELETE(`${ROUTE}/{attachment}`, { params: { path: { ...path, attachment: id } } }))
                  }
                />
              )}
            />
          )
        }
      </Loaded>
    </Stack>
  );
}
