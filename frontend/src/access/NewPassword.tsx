import { Button, Stack, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { onSubmit } from "../form/useForm";
import { Failure } from "../shell/notices";

interface Props {
  label: string;
  save: (password: string) => Promise<unknown>;
  onSaved: () => void;
  children: ReactNode;
}

/** A form that ends in a new password, typed twice. */
export function NewPassword({ label, save, onSaved, children }: Props) {
  const [password, setPassword] = useInputState("");
  const [again, setAgain] = useInputState("");
  const saving = useMutation({
    mutationFn: async () => {
      if (again !== password) {
        throw new Error("The two passwords differ. Type them again.");
      }
      return save(password);
    },
    onSuccess: onSaved,
  });
  const secret = { type: "password", autoComplete: "new-password", required: true, minLength: 12 };
  return (
    <Stack component="form" onSubmit={onSubmit(() => saving.mutate())}>
      {children}
      <TextInput
        label="Password"
        description="At least 12 characters."
        {...secret}
        value={password}
        onChange={setPassword}
      />
      <TextInput label="Repeat the password" {...secret} value={again} onChange={setAgain} />
      <Failure error={saving.error} />
      <Button type="submit" loading={saving.isPending}>
        {label}
      </Button>
    </Stack>
  );
}
