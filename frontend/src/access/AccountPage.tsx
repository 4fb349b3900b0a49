import { Alert, Box, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useState } from "react";
import { answer, api } from "../api/client";
import { word } from "../figures/words";
import { Page } from "../shell/Page";
import { NewPassword } from "./NewPassword";
import { useSession } from "./session";

export function AccountPage() {
  const { username = "", role = "" } = useSession().data ?? {};
  const [password, setPassword] = useInputState("");
  const [changed, setChanged] = useState(false);
  return (
    <Page
      title="Your account"
      about={`${username} · ${word(role)}. With single sign-on, the password is your provider's.`}
    >
      <Box maw={360}>
        {changed ? (
          <Alert color="green">The password is changed, and your other sessions have ended.</Alert>
        ) : (
          <NewPassword
            label="Change the password"
            onSaved={() => setChanged(true)}
            save={(newPassword) => answer(api.POST("/api/v1/session/password", { body: { password, newPassword } }))}
          >
            <TextInput
              label="Present password"
              type="password"
              autoComplete="current-password"
              required
              value={password}
              onChange={setPassword}
            />
          </NewPassword>
        )}
      </Box>
    </Page>
  );
}
