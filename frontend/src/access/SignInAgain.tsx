import { Modal } from "@mantine/core";
import { useWindowEvent } from "@mantine/hooks";
import { useQueryClient } from "@tanstack/react-query";
import { useState } from "react";
import { SIGNED_OUT } from "../api/client";
import { SignInForm } from "./SignInForm";

/** Asks for the password over the page when the session has ended, so that typed work is kept. */
export function SignInAgain() {
  const [opened, setOpened] = useState(false);
  const queries = useQueryClient();
  useWindowEvent(SIGNED_OUT, () => setOpened(true));
  return (
    <Modal
      opened={opened}
      onClose={() => setOpened(false)}
      title="Your session has ended. Sign in to go on."
      closeButtonProps={{ "aria-label": "Close" }}
      zIndex={500}
    >
      <SignInForm
        overPage
        onSignedIn={() => {
          setOpened(false);
          void queries.invalidateQueries();
        }}
      />
    </Modal>
  );
}
