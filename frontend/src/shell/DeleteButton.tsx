import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useMay } from "../access/session";
import { Failure } from "./notices";

interface Props {
  label: string;
  /** What will be lost. */
  consequence: string;
  remove: () => Promise<unknown>;
  /** Where to go afterwards. Without it, the page reads its data again. */
  leave?: () => void;
  /** In a row of a table. */
  small?: boolean;
}

/** Asks before it does something that cannot be undone. */
export function DeleteButton({ label, consequence, remove, leave, small }: Props) {
  const [opened, { open, close }] = useDisclosure();
  const queries = useQueryClient();
  const removal = useMutation({
    mutationFn: remove,
    onSuccess: async () => {
      await (leave ? leave() : queries.invalidateQueries());
      close();
    },
  });
  return (
    useMay("write") && (
      <>
        {" "}
        <Button variant="default" size={small ? "compact-xs" : undefined} onClick={open}>
          {label}
        </Button>
        <Modal opened={opened} onClose={close} title={`${label}?`} closeButtonProps={{ "aria-label": "Close" }}>
          <Stack>
            <Text size="sm">{consequence} This cannot be undone.</Text>
            <Failure error={removal.error} />
            <Group justify="end">
              <Button variant="default" onClick={close} data-autofocus>
                Keep
              </Button>
              <Button color="red.9" loading={removal.isPending} onClick={() => removal.mutate()}>
                {label}
              </Button>
            </Group>
          </Stack>
        </Modal>
      </>
    )
  );
}
