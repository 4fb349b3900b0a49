import { Button, Stack, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useMutation, useQuery } from "@tanstack/react-query";
import { answer, api } from "../api/client";
import { onSubmit } from "../form/useForm";
import { Failure } from "../shell/notices";

export function SignInForm({ onSignedIn, overPage }: { onSignedIn: () => void; overPage?: boolean }) {
  const singleSignOn = useQuery({
    queryKey: ["sign-in-methods"],
    queryFn: () => answer(api.GET("/api/v1/sign-in-methods")),
  }).data?.singleSignOnPath;
  const [username, setUsername] = useInputState("");
  const [password, setPassword] = useInputState("");
  const signIn = useMutation({
    mutationFn: () => answer(api.POST("/api/v1/session", { body: { username, password } })),
    onSuccess: onSignedIn,
  });
  return (
    <Stack component="form" onSubmit={onSubmit(() => signIn.mutate())}>
      <TextInput label="User name" autoComplete="username" required value={username} onChange={setUsername} />
      <TextInput
        label="Password"
        type="password"
        autoComplete="current-password"
        required
        value={password}
        onChange={setPassword}
      />
      <Failure error={signIn.error} />
      <Button type="submit" loading={signIn.isPending}>
        Sign in{" "}
      </Button>{" "}
      {singleSignOn && (
        <Button variant="default" component="a" href={singleSignOn} target={overPage ? "_blank" : undefined}>
          Use single sign-on
        </Button>
      )}
    </Stack>
  );
}
