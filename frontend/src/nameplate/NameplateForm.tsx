import { Button, Group, NativeSelect, Stack } from "@mantine/core";
import { useQueryClient } from "@tanstack/react-query";
import { Only } from "../access/Only";
import { type Api, answer, api } from "../api/client";
import { type Draft, fieldsOf, textOf } from "../form/draft";
import { Fields, Section } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { chosenKey, withKeyFrom } from "../form/key";
import { inputSpec, only, without } from "../form/spec";
import { Unsaved } from "../form/Unsaved";
import { useForm } from "../form/useForm";
import { faultAt } from "../form/ValueField";
import { PlantButton } from "../plant/PlantButton";
import { usePlants } from "../plant/plants";
import { Failure } from "../shell/notices";

import { TypicalValues } from "./TypicalValues";

const SPEC = inputSpec("UnitInput");
const GENERATOR = inputSpec("Generator");
const RATING = ["ratedPowerMva", "ratedVoltageKv", "ratedPowerFactor", "frequencyHz", "ratedSpeedRpm", "rotor"];

interface Props {
  initial: Draft;
  /** The revision being edited; absent for a new unit. */
  editing?: Pick<Api["Unit"], "key" | "revision">;
  onSaved: (unit: Api["Unit"]) => unknown;
}

export function NameplateForm({ initial, editing, onSaved }: Props) {
  const plants = usePlants();
  const queries = useQueryClient();
  const form = useForm(SPEC, initial, async (input: Api["UnitInput"]) => {
    const saved = await answer(
      api.PUT("/api/v1/units/{unit}", {
        params: { path: { unit: editing?.key ?? chosenKey(input) } },
        body: { ...input, revision: editing?.revision ?? 0 },
      }),
    ).catch(async (refusal: unknown) => {
      // Someone else may have saved, and the list of revisions should show it.
      await queries.invalidateQueries();
      throw refusal;
    });
    await onSaved(saved);
  });
  const values = fieldsOf(form.draft);
  const choosePlant = (plant: string) => form.setDraft((draft) => ({ ...fieldsOf(draft), plant }));
  const generator = {
    path: "generator",
    faults: form.fields.faults,
    draft: values.generator,
    onChange: (changed: Draft) => form.setDraft((draft) => ({ ...fieldsOf(draft), generator: changed })),
  };
  const about = only(SPEC, "name", ...(editing ? [] : ["key"]), "reversible", "simulated");
  return (
    <Stack component="form" onSubmit={form.submit} maw={1000}>
      <Section title="Unit">
        <Group align="start" gap="md" mb="sm">
          <NativeSelect
            label="Plant"
            name="plant"
            withAsterisk
            miw={225}
            data={[
              { value: "", label: "" },
              ...(plants.data ?? []).map(({ key, name }) => ({ value: key, label: name })),
            ]}
            value={textOf(values.plant)}
            error={faultAt(form.fields.faults, "plant")}
            onChange={(event) => choosePlant(event.currentTarget.value)}
          />
          <PlantButton mt={25} onSaved={(plant) => choosePlant(plant.key)} />
        </Group>
        <Failure error={plants.error} />
        <Fields {...form.fields} spec={withKeyFrom(about, form.draft)} />
      </Section>
      <Fields {...generator} spec={only(GENERATOR, ...RATING)} />
      {!editing && <TypicalValues generator={values.generator} onChange={generator.onChange} />}
      <Fields {...generator} spec={without(GENERATOR, ...RATING)} />
      <FormFailure spec={SPEC} error={form.error} />
      <Unsaved when={form.changed && !form.pending} />
      <Only to="write">
        <Group>
          <Button type="submit" loading={form.pending}>
            {editing ? "Save as a new revision" : "Create unit"}
          </Button>
        </Group>
      </Only>
    </Stack>
  );
}
