import { Button, Group, Progress, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { type Api, answer, api } from "../api/client";

export function JobProgress({ doing, job }: { doing: string; job: Api["Job"] | undefined }) {
  const cancel = useMutation({
    mutationFn: (id: string) => answer(api.POST("/api/v1/jobs/{job}/cancel", { params: { path: { job: id } } })),
  });
  return (
    <Stack gap={4} role="status">
      <Group justify="space-between">
        <Text size="sm">{doing}</Text>
        {job && (
          <Button variant="subtle" size="compact-sm" onClick={() => cancel.mutate(job.id)}>
            Cancel
          </Button>
        )}
      </Group>
      <Progress aria-label={doing} value={100 * (job?.progress ?? 0)} />
    </Stack>
  );
}
