import { Anchor, Box, Button } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { Only } from "../access/Only";
import { allPages, answer, api } from "../api/client";
import { PlantButton } from "../plant/PlantButton";
import { usePlants } from "../plant/plants";
import { DeleteButton } from "../shell/DeleteButton";
import { Loaded } from "../shell/Loaded";
import { Empty } from "../shell/notices";
import { Page } from "../shell/Page";
import { DataTable } from "../table/DataTable";
import { FleetTable } from "./FleetTable";

export function FleetPage() {
  const fleet = useQuery({
    queryKey: ["fleet"],
    queryFn: () => allPages((query) => answer(api.GET("/api/v1/fleet", { params: { query } }))),
  });
  const demo = useQuery({ queryKey: ["demo"], queryFn: () => answer(api.GET("/api/v1/demo")) });
  const plants = usePlants().data ?? [];
  return (
    <Page
      title="Fleet"
      about="Each generator's efficiency at its rated point, and where it really ran."
      actions={
        <>
          {demo.data?.unit && (
            <DeleteButton
              label="Remove the demo"
              consequence="The demo units are deleted with their history and campaigns, and the demo plant unless it holds a unit of yours."
              remove={() => answer(api.DELETE("/api/v1/demo"))}
            />
          )}
          <PlantButton />
          <Only to="write">
            <Button component={Link} to="/new-unit">
              New unit
            </Button>
          </Only>
        </>
      }
    >
      <Loaded query={fleet}>
        {(units) =>
          units.length === 0 ? (
            <Empty text="There is no unit yet. Choose New unit, enter a generator's nameplate, then import its history." />
          ) : (
            <FleetTable units={units} />
          )
        }
      </Loaded>
      {plants.length > 0 && (
        <Box maw={640} mt="md">
          <DataTable
            title="Plants"
            rows={plants}
            columns={[
              {
                label: "Name",
                value: (plant) => plant.name,
                show: (plant) => (
                  <Anchor component={Link} to={`/plants/${plant.key}`} inherit fw={600}>
                    {plant.name}
                  </Anchor>
                ),
              },
              { label: "Time zone", value: (plant) => plant.timeZone },
              { label: "Key", value: (plant) => plant.key },
            ]}
            action={(plant) => <PlantButton key={plant.key} plant={plant} variant="subtle" size="compact-xs" />}
          />
        </Box>
      )}
    </Page>
  );
}
