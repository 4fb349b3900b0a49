import { Anchor, Paper, SimpleGrid, Text } from "@mantine/core";
import { Link } from "react-router";
import { Page } from "../shell/Page";
import { METHODS } from "./methods";

export function CalculatorsPage() {
  return (
    <Page
      title="Calculators"
      about="Each method by itself, with a worked example loaded. Nothing is stored unless you use a test's losses."
    >
      <SimpleGrid cols={{ base: 1, sm: 2, md: 3 }}>
        {METHODS.map(({ name, title, summary }) => (
          <Paper key={name} withBorder p="md">
            <Anchor component={Link} to={name} fw={600}>
              {title}
            </Anchor>
            <Text size="sm" c="dimmed">
              {summary}
            </Text>
          </Paper>
        ))}
      </SimpleGrid>
    </Page>
  );
}
