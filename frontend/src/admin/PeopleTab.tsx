import { Group } from "@mantine/core";
import { savedAt } from "../figures/times";
import { Loaded } from "../shell/Loaded";
import { DataTable } from "../table/DataTable";
import { PersonButton, usePeople } from "./PersonButton";
import { rightsInWords } from "./rights";

export function PeopleTab() {
  return (
    <>
      <Group>
        <PersonButton>Invite a person</PersonButton>
      </Group>
      <Loaded query={usePeople()}>
        {(people) => (
          <DataTable
            title="People"
            rows={people}
            columns={[
              { label: "User name", value: (person) => person.username },
              { label: "Role", value: rightsInWords },
              {
                label: "Signs in",
                value: (person) =>
                  person.disabled ? "Disabled" : person.singleSignOn ? "By single sign-on" : "By password",
              },
              { label: "Last sign-in", value: (person) => (person.signedInAt ? savedAt(person.signedInAt) : "Never") },
            ]}
            action={(person) => (
              <PersonButton key={person.username} person={person} variant="subtle" size="compact-xs">
                Edit
              </PersonButton>
            )}
          />
        )}
      </Loaded>
    </>
  );
}
