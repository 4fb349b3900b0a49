import { Button } from "@mantine/core";
import { NavLink, Outlet } from "react-router";
import { Page } from "../shell/Page";
import { AuditTab } from "./AuditTab";
import { PeopleTab } from "./PeopleTab";
import { TokensTab } from "./TokensTab";

export const ADMIN_TABS = [
  { path: "", label: "People", Component: PeopleTab },
  { path: "tokens", label: "Tokens", Component: TokensTab },
  { path: "audit", label: "Audit trail", Component: AuditTab },
];

export function AdminPage() {
  return (
    <Page
      title="Admin"
      about="Who and what may use Hydroeta, and what they changed."
      actions={
        <Button variant="default" component="a" href="/api/v1/backup">
          Download a backup
        </Button>
      }
    >
      <nav className="tabs" aria-label="Admin">
        {ADMIN_TABS.map(({ path, label }) => (
          <NavLink key={path} to={`/admin${path && "/"}${path}`} end>
            {label}
          </NavLink>
        ))}
      </nav>
      <Outlet />
    </Page>
  );
}
