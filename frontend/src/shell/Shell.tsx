import { Anchor, Button, Container, Group, Text } from "@mantine/core";
import { useMutation, useQuery } from "@tanstack/react-query";
import { Link, Outlet } from "react-router";
import { SignInAgain } from "../access/SignInAgain";
import { answer, api } from "../api/client";
import logo from "./logo.svg";
import { Failure } from "./notices";

/** What surrounds every page of someone who is signed in. */
export function Shell() {
  const session = useQuery({ queryKey: ["session"], queryFn: () => answer(api.GET("/api/v1/session")) });
  const signOut = useMutation({
    mutationFn: () => answer(api.DELETE("/api/v1/session")),
    onSuccess: () => {
      sessionStorage.clear();
      window.location.assign("/sign-in");
    },
  });
  return (
    <>
      <header className="masthead">
        <Container size={1400}>
          <Group h={48} justify="space-between" wrap="nowrap">
            <Group component="nav" aria-label="Main" gap="lg" wrap="nowrap">
              <Group gap={8} wrap="nowrap">
                <img src={logo} alt="" width={24} height={24} />
                <Text fw={700} visibleFrom="xs">
                  Hydroeta
                </Text>
              </Group>
              <Anchor component={Link} to="/" size="sm">
                Fleet
              </Anchor>
              <Anchor component={Link} to="/campaigns" size="sm">
                Campaigns
              </Anchor>
              <Anchor component={Link} to="/calculators" size="sm">
                Calculators
              </Anchor>
            </Group>
            <Group gap="xs" wrap="nowrap">
              <Text size="sm" c="dimmed" visibleFrom="sm">
                {session.data?.username}
              </Text>
              <Button variant="subtle" size="compact-sm" onClick={() => signOut.mutate()}>
                Sign out
              </Button>
            </Group>
          </Group>
        </Container>
      </header>
      <Container component="main" size={1400} pt="md" pb={64}>
        <Failure error={signOut.error} />
        <Outlet />
      </Container>
      <SignInAgain />
    </>
  );
}
