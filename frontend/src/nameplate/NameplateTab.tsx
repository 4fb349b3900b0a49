import { Alert, Button, Group, Stack } from "@mantine/core";
import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { Link, useNavigate } from "react-router";
import { type Api, allPages, answer, api } from "../api/client";
import { moment } from "../figures/times";
import { draftOf } from "../form/draft";
import { DeleteButton } from "../shell/DeleteButton";
import { Loaded } from "../shell/Loaded";
import { DataTable } from "../table/DataTable";
import { useUnit } from "../unit/context";
import { NameplateForm } from "./NameplateForm";

export function NameplateTab() {
  const { unit, plant } = useUnit();
  const navigate = useNavigate();
  const queries = useQueryClient();
  const path = { unit: unit.key };
  // The edit stays based on the revision that was the latest when it began, so that another's edit is not overwritten.
  const [edit, setEdit] = useState({ shown: unit, basedOn: unit.revision, turn: 0 });
  const revisions = useQuery({
    queryKey: ["revisions", unit.key],
    queryFn: () => allPages((query) => answer(api.GET("/api/v1/units/{unit}/revisions", { params: { path, query } }))),
  });

  async function onSaved(saved: Api["Unit"]) {
    await queries.invalidateQueries();
    await navigate(`/units/${saved.key}`);
  }

  return (
    <div className="beside" style={{ "--aside": "380px" }}>
      <Stack>
        {edit.shown.revision !== unit.revision && (
          <Alert color="yellow">
            The form shows revision {edit.shown.revision}, and the latest is {unit.revision}. Choose Show beside a
            revision to start from it.
          </Alert>
        )}
        <NameplateForm
          key={edit.turn}
          initial={draftOf(edit.shown)}
          editing={{ key: unit.key, revision: edit.basedOn }}
          onSaved={onSaved}
        />
      </Stack>
      <Stack>
        <Loaded query={revisions}>
          {(rows) => (
            <DataTable
              title="Revisions"
              rows={rows}
              columns={[
                { label: "No.", unit: "", decimals: 0, value: (row) => row.revision },
                { label: "Saved", value: (row) => moment(row.savedAt, plant.timeZone) },
                { label: "By", value: (row) => row.savedBy },
              ]}
              action={(row) => (
                <Button
                  variant="subtle"
                  size="compact-xs"
                  aria-label={`Show revision ${row.revision}`}
                  onClick={() => setEdit({ shown: row.content, basedOn: unit.revision, turn: edit.turn + 1 })}
                >
                  Show
                </Button>
              )}
            />
          )}
        </Loaded>
        <Group gap="xs">
          <Button variant="default" component={Link} to={`/new-unit?like=${unit.key}`}>
            Copy to a new unit
          </Button>
          <DeleteButton
            label="Delete unit"
            consequence={`${unit.name} is deleted, with its revisions, its history and its analyses.`}
            remove={() => answer(api.DELETE("/api/v1/units/{unit}", { params: { path } }))}
            leave={() => navigate("/")}
          />
        </Group>
      </Stack>
    </div>
  );
}
