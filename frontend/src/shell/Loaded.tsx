import { Button, Group, Loader, Stack, Text } from "@mantine/core";
import type { UseQueryResult } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { Failure } from "./notices";

/** Shows a query's loading and error states, and its data once there is any. A failed refresh keeps what is shown. */
export function Loaded<T>({ query, children }: { query: UseQueryResult<T>; children: (data: T) => ReactNode }) {
  if (query.data !== undefined) {
    return children(query.data);
  }
  if (query.isError) {
    return (
      <Stack align="start" gap="xs">
        <Failure error={query.error} />
        <Button variant="default" size="xs" onClick={() => query.refetch()}>
          Try again
        </Button>
      </Stack>
    );
  }
  return (
    <Group role="status" gap="xs" py="lg">
      <Loader size="xs" />
      <Text size="sm" c="dimmed">
        Loading
      </Text>
    </Group>
  );
}
