import { Stack, Title } from "@mantine/core";
import { Navigate } from "react-router";
import { useSession } from "../access/session";
import { FeedStatus, HowToConnect } from "../feed/FeedTab";
import { FleetPage } from "../fleet/FleetPage";
import { Page } from "./Page";

/** The first page of each role. */
export function Home() {
  const { role, units = [] } = useSession().data ?? {};
  if (role === "CONTRACTOR") {
    return <Navigate to="/campaigns" replace />;
  }
  return role === "HISTORIAN" ? (
    <Page title="Feeds" about="The units that you feed. An administrator gives you a token for them.">
      {units.map((unit) => (
        <Stack key={unit} maw={1000}>
          <Title order={2}>{unit}</Title>
          <FeedStatus unit={unit} />
        </Stack>
      ))}
      <HowToConnect unit={units[0] ?? "unit-1"} />
    </Page>
  ) : (
    <FleetPage />
  );
}
