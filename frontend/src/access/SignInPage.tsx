import { Alert, Text } from "@mantine/core";
import { useNavigate, useSearchParams } from "react-router";
import { Door } from "./Door";
import { SignInForm } from "./SignInForm";

const REFUSALS = new Map([
  ["role", "Your account is disabled, or none of your groups has a role here. Ask an administrator."],
  ["provider", "Single sign-on did not succeed. Try again; the service's log has the cause."],
]);

export function SignInPage() {
  const navigate = useNavigate();
  const [address] = useSearchParams();
  const next = address.get("next") ?? "";
  const refusal = REFUSALS.get(address.get("refused") ?? "");
  // Only a path of this service: // and /\ lead to another host.
  const destination = /^\/\w/.test(next) ? next : "/";
  return (
    <Door title="Sign in">
      {refusal && <Alert color="red">{refusal}</Alert>}{" "}
      <SignInForm onSignedIn={() => navigate(destination, { replace: true })} />
      <Text size="xs" c="dimmed">
        For an account or a new password, ask an administrator. Until there is one, Hydroeta prints a link at each
        start.
      </Text>
    </Door>
  );
}
