import { Text } from "@mantine/core";
import { useNavigate, useSearchParams } from "react-router";
import { Door } from "./Door";
import { SignInForm } from "./SignInForm";

export function SignInPage() {
  const navigate = useNavigate();
  const next = useSearchParams()[0].get("next") ?? "";
  // Only a path of this service: // and /\ lead to another host.
  const destination = /^\/\w/.test(next) ? next : "/";
  return (
    <Door title="Sign in">
      <SignInForm onSignedIn={() => navigate(destination, { replace: true })} />
      <Text size="xs" c="dimmed">
        No account yet? Until there is one, Hydroeta prints a link to create it each time it starts.
      </Text>
    </Door>
  );
}
