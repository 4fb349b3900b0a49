import { Anchor, Button, Container, Group, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { Link, Outlet } from "react-router";
import { Only } from "../access/Only";
import { SignInAgain } from "../access/SignInAgain";
import { useSession } from "../access/session";
import { answer, api } from "../api/client";
import { Loaded } from "./Loaded";
import logo from "./logo.svg";
import { Failure } from "./notices";

const LINKS = [
  { to: "/", label: "Fleet", right: "read" },
  { to: "/campaigns", label: "Campaigns", right: "calculate" },
  { to: "/calculators", label: "Calculators", right: "calculate" },
  { to: "/admin", label: "Admin", right: "administer" },
] as const;

/** What surrounds every page of someone who is signed in. */
export function Shell() {
  const session = useSession();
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
          <Group mih={48} py={6} gap={4} justify="space-between">
            <Group component="nav" aria-label="Main" gap="lg" wrap="nowrap">
              <Group gap={8} wrap="nowrap">
                <img src={logo} alt="" width={24} height={24} />
                <Text fw={700} visibleFrom="xs">
                  Hydroeta
                </Text>
              </Group>
              {LINKS.map(({ to, label, right }) => (
                <Only key={to} to={right}>
                  <Anchor component={Link} to={to} size="sm">
                    {label}
                  </Anchor>
                </Only>
              ))}
            </Group>
            <Group gap="xs" wrap="nowrap">
              <Anchor component={Link} to="/account" size="sm" c="dimmed" truncate maw={220}>
                {session.data?.username ?? "Account"}
              </Anchor>
              <Button variant="subtle" size="compact-sm" onClick={() => signOut.mutate()}>
                Sign out
              </Button>
            </Group>
          </Group>
        </Container>
      </header>
      <Container component="main" size={1400} pt="md" pb={64}>
        <Failure error={signOut.error} />
        <Loaded query={session}>{() => <Outlet />}</Loaded>
      </Container>
      <SignInAgain />
    </>
  );
}
