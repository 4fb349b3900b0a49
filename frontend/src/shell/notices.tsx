import { Alert, Badge, List, Paper, Stack, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { faultsOf } from "../api/client";
import { inWords } from "../form/spec";

export function Failure({ error }: { error: Error | null }) {
  const messages = faultsOf(error).map(({ message }) => message);
  return error && <Alert color="red">{inWords(messages.join(" ") || error.message)}</Alert>;
}

/** What a result rests on. */
export function Warnings({ warnings }: { warnings: string[] }) {
  return (
    warnings.length > 0 && (
      <Alert color="yellow" role="note" aria-label="Warnings" p="xs">
        <List size="sm" listStyleType={warnings.length > 1 ? "disc" : "none"} pl={warnings.length > 1 ? "md" : 0}>
          {[...new Set(warnings)].map((warning) => (
            <List.Item key={warning}>{inWords(warning)}</List.Item>
          ))}
        </List>
      </Alert>
    )
  );
}

export function Empty({ text, children }: { text: string; children?: ReactNode }) {
  return (
    <Paper withBorder p="lg">
      <Stack align="center" gap="sm">
        <Text size="sm" c="dimmed" ta="center">
          {text}
        </Text>
        {children}
      </Stack>
    </Paper>
  );
}

export function Simulated({ when, what = "history" }: { when: boolean; what?: string }) {
  return (
    when && (
      <Badge color="yellow.2" c="dark.9" radius="sm" tt="none" style={{ flexShrink: 0, minWidth: "max-content" }}>
        Simulated {what}
      </Badge>
    )
  );
}
