import { Alert, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useLocation, useNavigate } from "react-router";
import { answer, api } from "../api/client";
import { Door } from "./Door";
import { NewPassword } from "./NewPassword";

const CUT_SHORT = <Alert color="red">This link is cut short. Copy all of it, with the part after the #.</Alert>;

export function FirstAccountPage() {
  const token = useLocation().hash.slice(1);
  const navigate = useNavigate();
  const [username, setUsername] = useInputState("");
  return (
    <Door title="Create the first account">
      {token === "" ? (
        CUT_SHORT
      ) : (
        <NewPassword
          label="Create account"
          onSaved={() => navigate("/", { replace: true })}
          save={(password) => answer(api.POST("/api/v1/first-account", { body: { token, username, password } }))}
        >
          <Text size="sm">This account is the administrator of this installation.</Text>
          <TextInput label="User name" autoComplete="username" required value={username} onChange={setUsername} />
        </NewPassword>
      )}
    </Door>
  );
}

export function InvitationPage() {
  const [token = "", name = ""] = useLocation().hash.slice(1).split(":");
  const navigate = useNavigate();
  return (
    <Door title="Choose your password">
      {token === "" ? (
        CUT_SHORT
      ) : (
        <NewPassword
          label="Set the password"
          onSaved={() => navigate("/", { replace: true })}
          save={(password) => answer(api.POST("/api/v1/invitation", { body: { token, password } }))}
        >
          <TextInput
            label="User name"
            autoComplete="username"
            readOnly
            value={new URLSearchParams(`name=${name}`).get("name") ?? ""}
          />
        </NewPassword>
      )}
    </Door>
  );
}
