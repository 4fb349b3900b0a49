import { Button, type ButtonProps, Modal, Stack, TextInput } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { useMutation, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { answer, api } from "../api/client";
import { onSubmit } from "../form/useForm";
import { Failure } from "../shell/notices";
import { NO_RIGHTS, type Rights, RightsFields, Secret } from "./rights";

/** Creates a token, starting from some rights. */
export function TokenButton({ rights = NO_RIGHTS, children, ...look }: { rights?: Rights } & ButtonProps) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button {...look} onClick={open}>
        {children}
      </Button>
      <Modal opened={opened} onClose={close} title="New token" closeButtonProps={{ "aria-label": "Close" }}>
        <TokenForm first={rights} />
      </Modal>
    </>
  );
}

function TokenForm({ first }: { first: Rights }) {
  const queries = useQueryClient();
  const [name, setName] = useInputState("");
  const [rights, setRights] = useState(first);
  const [lastDay, setLastDay] = useInputState("");
  const create = useMutation({
    mutationFn: () =>
      answer(
        api.POST("/api/v1/tokens", {
          body: { name, ...rights, expiresAt: lastDay ? new Date(`${lastDay}T23:59:59`).toISOString() : undefined },
        }),
      ),
    onSuccess: () => queries.invalidateQueries({ queryKey: ["tokens"] }),
  });
  return create.data?.token ? (
    <Secret about="Give this token to the program." secret={create.data.token} />
  ) : (
    <Stack component="form" onSubmit={onSubmit(() => create.mutate())}>
      <TextInput label="Name" description="What uses it." required maxLength={80} value={name} onChange={setName} />
      <RightsFields rights={rights} onChange={setRights} />
      <TextInput
        type="date"
        label="Last day"
        description="It never expires if this is left out."
        value={lastDay}
        onChange={setLastDay}
      />
      <Failure error={create.error} />
      <Button type="submit" loading={create.isPending}>
        Create the token
      </Button>
    </Stack>
  );
}
