import { Anchor, Paper, SimpleGrid, Stack, Text, Title } from "@mantine/core";
import { Link } from "react-router";
import { LOGGER } from "../logger/LoggerPage";
import { Page } from "../shell/Page";
import { METHODS } from "./methods";

const CARDS = [
  ...METHODS.map((method) => ({ ...method, to: method.name })),
  { ...LOGGER, topic: "Readings", to: "/logger" },
];

export function CalculatorsPage() {
  return (
    <Page
      title="Calculators"
      about="Each method by itself, with a worked example loaded. Nothing is stored unless you use a test's losses."
    >
      {[...new Set(CARDS.map(({ topic }) => topic))].map((topic) => (
        <Stack key={topic} component="section" gap="xs">
          <Title order={2}>{topic}</Title>
          <SimpleGrid cols={{ base: 1, sm: 2, md: 4 }} spacing="sm">
            {CARDS.filter((card) => card.topic === topic).map(({ to, title, summary }) => (
              <Paper key={to} withBorder p="sm">
                <Anchor component={Link} to={to} fw={600}>
                  {title}
                </Anchor>
                <Text size="sm" c="dimmed">
                  {summary}
                </Text>
              </Paper>
            ))}
          </SimpleGrid>
        </Stack>
      ))}
    </Page>
  );
}
