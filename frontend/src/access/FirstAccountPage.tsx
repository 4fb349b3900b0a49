import { Alert, Button, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { useLocation, useNavigate } from "react-router";
import { answer, api } from "../api/client";
import { onSubmit } from "../form/useForm";
import { Failure } from "../shell/notices";
import { Door } from "./Door";

export function FirstAccountPage() {
  const token = useLocation().hash.slice(1);
  const navigate = useNavigate();
  const [username, setUsername] = useInputState("");
  const [password, setPassword] = useInputState("");
  const [again, setAgain] = useInputState("");
  const create = useMutation({
    mutationFn: async () => {
      if (again !== password) {
        throw new Error("The two passwords differ. Type them again.");
      }
      return answer(api.POST("/api/v1/first-account", { body: { token, username, password } }));
    },
    onSuccess: () => navigate("/", { replace: true }),
  });
  const secret = { type: "password", autoComplete: "new-password", required: true, minLength: 12 };
  return (
    <Door title="Create the first account">
      {token === "" ? (
        <Alert color="red">This link is cut short. Copy all of it, with the part after the #.</Alert>
      ) : (
        <Stack component="form" onSubmit={onSubmit(() => create.mutate())}>
          <Text size="sm">This account is the administrator of this installation.</Text>
          <TextInput label="User name" autoComplete="username" required value={username} onChange={setUsername} />
          <TextInput
            label="Password"
            description="At least 12 characters."
            {...secret}
            value={password}
            onChange={setPassword}
          />
          <TextInput label="Repeat the password" {...secret} value={again} onChange={setAgain} />
          <Failure error={create.error} />
          <Button type="submit" loading={create.isPending}>
            Create account
          </Button>
        </Stack>
      )}
    </Door>
  );
}
