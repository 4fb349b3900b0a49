import { Button, Group, NativeSelect, Stack, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import { draftOf, fieldsOf, isBlank, textOf } from "../form/draft";
import { Fields, RecordInputs } from "../form/Fields";
import { hasFault } from "../form/shown";
import type { RecordSpec } from "../form/spec";
import type { FieldProps } from "../form/ValueField";
import { useUnits } from "../unit/queries";

/** A nameplate inside another input: taken from a unit, and folded away unless it needs a look. */
function GeneratorField(props: FieldProps<RecordSpec>) {
  const { draft, onChange, faults, path = "" } = props;
  const units = useUnits().data ?? [];
  const [open, setOpen] = useState(false);
  const { ratedPowerMva, ratedVoltageKv } = fieldsOf(draft);
  const [faulty, setFaulty] = useState(false);
  if (faulty !== hasFault(faults, path)) {
    setFaulty(!faulty);
    setOpen(open || !faulty);
  }
  const taken = units.find((unit) => JSON.stringify(draftOf(unit.generator)) === JSON.stringify(draft));
  return (
    <Stack className="whole-row" gap="xs">
      <Group align="end" gap="sm">
        <NativeSelect
          label="Nameplate from"
          miw={225}
          value={taken?.key ?? ""}
          data={[
            { value: "", label: isBlank(draft) ? "" : "Entered here" },
            ...units.map(({ key, name, plant }) => ({ value: key, label: `${name} (${plant})` })),
          ]}
          onChange={({ currentTarget }) =>
            onChange(draftOf(units.find(({ key }) => key === currentTarget.value)?.generator) ?? draft)
          }
        />
        <Button variant="default" aria-expanded={open} onClick={() => setOpen(!open)}>
          {open ? "Hide" : "Edit"} the nameplate
        </Button>
        {!isBlank(draft) && (
          <Text size="sm" c="dimmed" mb={7}>
            {textOf(ratedPowerMva)} MVA, {textOf(ratedVoltageKv)} kV
          </Text>
        )}
      </Group>
      {open && <Fields {...props} />}
    </Stack>
  );
}

const INPUTS = { Generator: GeneratorField };

export function WithNameplates({ children }: { children: ReactNode }) {
  return <RecordInputs value={INPUTS}>{children}</RecordInputs>;
}
