import { Center, Group, Paper, Stack, Text, Title } from "@mantine/core";
import type { ReactNode } from "react";
import logo from "../shell/logo.svg";

/** The frame of the pages that come before signing in. */
export function Door({ title, children }: { title: string; children: ReactNode }) {
  return (
    <Center component="main" mih="100vh" bg="gray.0" p="md">
      <title>{`${title} · Hydroeta`}</title>
      <Paper withBorder p="xl" w={400}>
        <Stack>
          <Group gap={8}>
            <img src={logo} alt="" width={28} height={28} />
            <Text fw={700} size="lg">
              Hydroeta
            </Text>
          </Group>
          <Title>{title}</Title>
          {children}
        </Stack>
      </Paper>
    </Center>
  );
}
