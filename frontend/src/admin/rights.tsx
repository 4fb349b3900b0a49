import { Button, Code, CopyButton, MultiSelect, NativeSelect, Stack, Text } from "@mantine/core";
import type { Api } from "../api/client";
import { useCampaigns } from "../campaign/queries";
import { word } from "../figures/words";
import { useUnits } from "../unit/queries";

export type Rights = Pick<Api["Person"], "role" | "campaigns" | "units">;

export const NO_RIGHTS: Rights = { role: "VIEWER", campaigns: [], units: [] };

const ABOUT: Record<Api["Role"], string> = {
  ADMIN: "Everything.",
  ENGINEER: "Everything but people, tokens, the audit trail and backups.",
  VIEWER: "Reads all plants, units and campaigns, and changes nothing.",
  CONTRACTOR: "Sees its own campaigns, and adds tests and files to them. It cannot change a contract.",
  HISTORIAN: "Feeds history to its own units.",
};

export function rightsInWords({ role, campaigns, units }: Rights): string {
  const own = [...campaigns, ...units];
  return (
    word(role) + (own.length > 0 ? ` of ${own.length > 5 ? `${own.length} units or campaigns` : own.join(", ")}` : "")
  );
}

export function RightsFields({ rights, onChange }: { rights: Rights; onChange: (rights: Rights) => void }) {
  const campaigns = useCampaigns().data ?? [];
  const units = useUnits().data ?? [];
  return (
    <>
      <NativeSelect
        label="Role"
        description={ABOUT[rights.role]}
        value={rights.role}
        data={Object.keys(ABOUT).map((value) => ({ value, label: word(value) }))}
        onChange={(event) => onChange({ ...NO_RIGHTS, role: event.currentTarget.value as Api["Role"] })}
      />
      {rights.role === "CONTRACTOR" && (
        <MultiSelect
          label="Campaigns"
          searchable
          value={rights.campaigns}
          onChange={(chosen) => onChange({ ...rights, campaigns: chosen })}
          data={campaigns.map(({ key, title }) => ({ value: key, label: `${title} (${key})` }))}
        />
      )}
      {rights.role === "HISTORIAN" && (
        <MultiSelect
          label="Units"
          searchable
          limit={50}
          value={rights.units}
          onChange={(chosen) => onChange({ ...rights, units: chosen })}
          data={units.map(({ key, name }) => ({ value: key, label: `${name} (${key})` }))}
        />
      )}
    </>
  );
}

/** A token or a link, which the service cannot show again. */
export function Secret({ about, secret }: { about: string; secret: string }) {
  return (
    <Stack gap="xs">
      <Text size="sm">{about} It is shown only now.</Text>
      <Code p="xs" style={{ overflowWrap: "anywhere", userSelect: "all" }}>
        {secret}
      </Code>
      <CopyButton value={secret}>
        {({ copied, copy }) => <Button onClick={copy}>{copied ? "Copied" : "Copy"}</Button>}
      </CopyButton>
    </Stack>
  );
}
