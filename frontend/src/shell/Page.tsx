import { Group, Stack, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";

interface Props {
  title: string;
  badge?: ReactNode;
  about?: ReactNode;
  actions?: ReactNode;
  children: ReactNode;
}

export function Page({ title, badge, about, actions, children }: Props) {
  return (
    <Stack>
      <title>{`${title} · Hydroeta`}</title>
      <Group justify="space-between" align="start">
        <div>
          <Group gap="sm">
            <Title style={{ overflowWrap: "anywhere" }}>{title}</Title>
            {badge}
          </Group>
          <Text size="sm" c="dimmed">
            {about}
          </Text>
        </div>
        <Group gap="xs">{actions}</Group>
      </Group>
      {children}
    </Stack>
  );
}
