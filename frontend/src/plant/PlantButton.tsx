import { Button, type ButtonProps, Group, Modal, Stack } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useQueryClient } from "@tanstack/react-query";
import { useMay } from "../access/session";
import { type Api, answer, api } from "../api/client";
import { draftOf } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { chosenKey, withKeyFrom } from "../form/key";
import { inputSpec, only } from "../form/spec";
import { useForm } from "../form/useForm";
import { DeleteButton } from "../shell/DeleteButton";

const SPEC = inputSpec("PlantInput");

interface Props {
  /** Absent for a new plant. */
  plant?: Api["Plant"];
  onSaved?: (plant: Api["Plant"]) => void;
}

/** Opens the dialog that creates or changes a plant. */
export function PlantButton({ plant, onSaved, ...look }: Props & ButtonProps) {
  const [opened, { open, close }] = useDisclosure();
  const title = plant ? `Edit ${plant.name}` : "New plant";
  return (
    useMay("write") && (
      <>
        <Button variant="default" aria-label={look.children ? undefined : title} onClick={open} {...look}>
          {look.children ?? (plant ? "Edit" : title)}
        </Button>
        <Modal opened={opened} onClose={close} size="lg" title={title} closeButtonProps={{ "aria-label": "Close" }}>
          <PlantForm
            plant={plant}
            onSaved={(saved) => {
              close();
              onSaved?.(saved);
            }}
          />
        </Modal>
      </>
    )
  );
}

function PlantForm({ plant, onSaved }: Props) {
  const queries = useQueryClient();
  const spec = plant ? only(SPEC, "name", "timeZone", "economics") : only(SPEC, "name", "timeZone", "key");
  const form = useForm(spec, draftOf(plant), async (input: Api["PlantInput"]) => {
    const saved = await answer(
      api.PUT("/api/v1/plants/{plant}", {
        params: { path: { plant: plant?.key ?? chosenKey(input) } },
        body: { ...input, revision: plant?.revision ?? 0 },
      }),
    );
    await queries.invalidateQueries();
    onSaved?.(saved);
  });
  return (
    <Stack component="form" onSubmit={form.submit}>
      <Fields {...form.fields} spec={withKeyFrom(spec, form.draft)} />
      <FormFailure spec={spec} error={form.error} />
      <Group justify="space-between">
        <Button type="submit" loading={form.pending}>
          Save plant
        </Button>
        {plant && (
          <DeleteButton
            label="Delete plant"
            consequence={`${plant.name} is deleted, if it has no units.`}
            remove={() => answer(api.DELETE("/api/v1/plants/{plant}", { params: { path: { plant: plant.key } } }))}
          />
        )}
      </Group>
    </Stack>
  );
}
