import { Button, Group, Text, TextInput } from "@mantine/core";
import { useDebouncedValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { fixed } from "../figures/numbers";
import { savedAt } from "../figures/times";
import { Loaded } from "../shell/Loaded";
import { DataTable } from "../table/DataTable";

const outcome = (status?: number) =>
  status === undefined ? "Unknown" : `${status < 400 ? "Done" : status < 500 ? "Refused" : "Failed"} (${status})`;

export function AuditTab() {
  const [typed, setTyped] = useState({ text: "", page: 1 });
  const [{ text, page }] = useDebouncedValue(typed, 250);
  const query = { text: text || undefined, page };
  const trail = useQuery({
    queryKey: ["audit", query],
    queryFn: () => answer(api.GET("/api/v1/audit", { params: { query } })),
    placeholderData: keepPreviousData,
  });
  return (
    <>
      <TextInput
        label="Contains"
        maw={320}
        value={typed.text}
        onChange={(event) => setTyped({ text: event.currentTarget.value, page: 1 })}
      />
      <Loaded query={trail}>
        {({ items, total, size }) => (
          <>
            <DataTable
              title="Audit trail"
              rows={items}
              columns={[
                { label: "When", value: (entry) => savedAt(entry.at) },
                { label: "Who", value: (entry) => entry.actor },
                { label: "From", value: (entry) => entry.address },
                { label: "What", value: (entry) => entry.action },
                {
                  label: "Request",
                  value: (entry) => entry.request,
                  show: (entry) => (
                    <Text inherit miw={200} style={{ overflowWrap: "anywhere" }}>
                      {entry.request}
                    </Text>
                  ),
                },
                { label: "Outcome", value: (entry) => outcome(entry.status) },
                { label: "Note", value: (entry) => entry.note ?? "" },
              ]}
            />
            <Group>
              <Button
                variant="default"
                size="xs"
                disabled={page === 1}
                onClick={() => setTyped({ text, page: page - 1 })}
              >
                Newer
              </Button>
              <Button
                variant="default"
                size="xs"
                disabled={page * size >= total}
                onClick={() => setTyped({ text, page: page + 1 })}
              >
                Older
              </Button>
              <Text size="sm" c="dimmed">
                {fixed(total, 0)} entries
              </Text>
            </Group>
          </>
        )}
      </Loaded>
    </>
  );
}
