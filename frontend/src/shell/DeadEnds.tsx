import { Button } from "@mantine/core";
import { Link, useRouteError } from "react-router";
import { Empty } from "./notices";
import { Page } from "./Page";

export function NotFound() {
  return (
    <Page title="No such page">
      <Empty text="Nothing is at this address.">
        <Button component={Link} to="/">
          Go to the fleet
        </Button>
      </Empty>
    </Page>
  );
}

export function Broken() {
  return (
    <Page title="This page failed">
      <Empty text={`Nothing that was stored is affected. The cause: ${String(useRouteError())}`}>
        <Button onClick={() => window.location.reload()}>Load it again</Button>
      </Empty>
    </Page>
  );
}
