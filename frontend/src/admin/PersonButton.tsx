import { Button, type ButtonProps, Checkbox, Group, Modal, Stack, TextInput } from "@mantine/core";
import { useDisclosure, useInputState } from "@mantine/hooks";
import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { type Api, allPages, answer, api } from "../api/client";
import { onSubmit } from "../form/useForm";
import { Failure } from "../shell/notices";
import { NO_RIGHTS, type Rights, RightsFields, Secret } from "./rights";

export function usePeople() {
  return useQuery({
    queryKey: ["people"],
    queryFn: () => allPages((query) => answer(api.GET("/api/v1/people", { params: { query } }))),
  });
}

interface Props {
  person?: Api["Person"];
  /** What a new person starts with. */
  rights?: Rights;
}

/** Invites a person, or changes one. */
export function PersonButton({ person, rights, children, ...look }: Props & ButtonProps) {
  const [opened, { open, close }] = useDisclosure();
  return (
    <>
      <Button {...look} onClick={open}>
        {children}
      </Button>
      <Modal
        opened={opened}
        onClose={close}
        title={person?.username ?? children}
        closeButtonProps={{ "aria-label": "Close" }}
      >
        <PersonForm person={person} rights={rights} close={close} />
      </Modal>
    </>
  );
}

function PersonForm({ person, rights: first, close }: Props & { close: () => void }) {
  const people = usePeople().data ?? [];
  const queries = useQueryClient();
  const [username, setUsername] = useInputState(person?.username ?? "");
  const [{ role, campaigns, units }, setRights] = useState(person ?? first ?? NO_RIGHTS);
  const [disabled, setDisabled] = useInputState(person?.disabled ?? false);
  const save = useMutation({
    mutationFn: async (withLink: boolean) => {
      const params = { path: { username: username.trim() } };
      if (!person && people.some((other) => other.username === params.path.username.toLowerCase())) {
        throw new Error("This name has an account. Change its rights under Admin, or choose another name.");
      }
      await answer(api.PUT("/api/v1/people/{username}", { params, body: { role, campaigns, units, disabled } }));
      await queries.invalidateQueries({ queryKey: ["people"] });
      return withLink ? answer(api.POST("/api/v1/people/{username}/invitation", { params })) : close();
    },
  });
  return save.data ? (
    <Secret
      about={`Send this link to ${username}, who sets a password with it. It works once, within 7 days.`}
      secret={location.origin + save.data.path}
    />
  ) : (
    <Stack component="form" onSubmit={onSubmit(() => save.mutate(!person))}>
      {!person && (
        <TextInput
          label="User name"
          required
          pattern="[^\s\/]+"
          description="Without spaces. An e-mail address will do."
          value={username}
          onChange={setUsername}
        />
      )}
      <RightsFields rights={{ role, campaigns, units }} onChange={setRights} />
      {person && (
        <Checkbox
          label="Disabled"
          description="It ends their sessions at once."
          checked={disabled}
          onChange={setDisabled}
        />
      )}
      <Failure error={save.error} />
      <Group justify="end">
        {person && !person.singleSignOn && !disabled && (
          <Button variant="default" onClick={() => save.mutate(true)}>
            Make a password link
          </Button>
        )}
        <Button type="submit" loading={save.isPending}>
          {person ? "Save" : "Make the link"}
        </Button>
      </Group>
    </Stack>
  );
}
