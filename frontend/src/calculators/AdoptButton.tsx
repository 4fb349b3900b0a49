import { Alert, Button, Group, Modal, NativeSelect, Stack, Text, TextInput } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import type { Api } from "../api/client";
import { decimalsFor, percent } from "../figures/numbers";
import { word } from "../figures/words";
import { Loaded } from "../shell/Loaded";
import { Failure, Warnings } from "../shell/notices";
import { DataTable } from "../table/DataTable";
import { useUnits } from "../unit/queries";
import { adopt, type Method } from "./methods";

interface Props {
  method: Method;
  input: unknown;
}

/** Shows what a test's losses would do to a unit's nameplate, and on confirming makes that revision. */
export function AdoptButton(props: Props) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button onClick={open}>Use these losses</Button>
      <Modal
        opened={opened}
        onClose={close}
        size="xl"
        title="Use these losses in a nameplate"
        closeButtonProps={{ "aria-label": "Close" }}
      >
        <Adopt {...props} />
      </Modal>
    </>
  );
}

function Adopt({ method, input }: Props) {
  const units = useUnits();
  const [unit, setUnit] = useInputState("");
  const [note, setNote] = useInputState("");
  const preview = useQuery({
    queryKey: ["adoption", unit],
    queryFn: () => adopt(method, input, unit, { dryRun: true }),
    enabled: unit !== "",
    refetchOnWindowFocus: false,
  });
  const confirm = useMutation({
    mutationFn: () => adopt(method, input, unit, { note: note.trim() || undefined, revision: preview.data?.revision }),
    onError: () => preview.refetch(),
  });
  if (confirm.isSuccess) {
    return (
      <Stack align="start">
        <Alert color="green">
          The nameplate is now at revision {confirm.data.revision}, with a rated efficiency of{" "}
          {percent(confirm.data.ratedPctAfter)}.
        </Alert>
        <Button component={Link} to={`/units/${unit}`} autoFocus>
          See the map
        </Button>
      </Stack>
    );
  }
  return (
    <Stack>
      <Group grow align="start">
        <NativeSelect
          label="Unit"
          value={unit}
          onChange={setUnit}
          description={
            units.data?.length === 0 && "There is no unit yet. Create one in Fleet; this test will wait here."
          }
          data={[
            { value: "", label: "" },
            ...(units.data ?? []).map(({ key, name, plant }) => ({ value: key, label: `${name} (${plant})` })),
          ]}
        />
        <TextInput
          label="Test report"
          description="Its number, date or agency. It is recorded with each loss."
          maxLength={300}
          value={note}
          onChange={setNote}
        />
      </Group>
      <Failure error={units.error ?? confirm.error} />
      {unit !== "" && (
        <Loaded query={preview}>
          {(adoption) => (
            <>
              <Changes {...adoption} />
              <Group justify="end">
                <Button loading={confirm.isPending} onClick={() => confirm.mutate()}>
                  Save as a new revision
                </Button>
              </Group>
            </>
          )}
        </Loaded>
      )}
    </Stack>
  );
}

function Changes({ changes, ratedPctBefore, ratedPctAfter, warnings }: Api["AdoptedLosses"]) {
  const decimals = decimalsFor(changes.map((change) => change.afterKw));
  return (
    <>
      <DataTable
        title="Changes"
        rows={changes}
        columns={[
          { label: "Loss", value: (change) => word(change.loss) },
          { label: "Now", unit: "kW", decimals, value: (change) => change.beforeKw },
          { label: "As tested", unit: "kW", decimals, value: (change) => change.testedKw },
          { label: "New", unit: "kW", decimals, value: (change) => change.afterKw },
          {
            label: "From",
            value: ({ testedKw, source }) =>
              testedKw !== undefined ? "This test" : `As before${source ? `: ${word(source).toLowerCase()}` : ""}`,
          },
        ]}
      />
      <Text size="sm">
        The new values are scaled to the load at which the nameplate's losses hold. Rated efficiency goes from{" "}
        {percent(ratedPctBefore)} to <b>{percent(ratedPctAfter)}</b>.
      </Text>
      <Warnings warnings={warnings} />
    </>
  );
}
