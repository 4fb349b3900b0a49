import { Group } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { allPages, answer, api } from "../api/client";
import { savedAt } from "../figures/times";
import { DeleteButton } from "../shell/DeleteButton";
import { Loaded } from "../shell/Loaded";
import { Empty } from "../shell/notices";
import { DataTable } from "../table/DataTable";
import { rightsInWords } from "./rights";
import { TokenButton } from "./TokenButton";

export function TokensTab() {
  const tokens = useQuery({
    queryKey: ["tokens"],
    queryFn: () => allPages((query) => answer(api.GET("/api/v1/tokens", { params: { query } }))),
  });
  return (
    <>
      <Group>
        <TokenButton>New token</TokenButton>
      </Group>
      <Loaded query={tokens}>
        {(rows) =>
          rows.length === 0 ? (
            <Empty text="There is no token yet. A historian or another program needs one." />
          ) : (
            <DataTable
              title="Tokens"
              rows={rows}
              columns={[
                { label: "Name", value: (token) => token.name },
                { label: "In the trail", value: (token) => `token ${token.id.slice(0, 8)}` },
                { label: "Role", value: rightsInWords },
                { label: "Created", value: (token) => `${savedAt(token.createdAt)}, by ${token.createdBy}` },
                { label: "Expires", value: (token) => (token.expiresAt ? savedAt(token.expiresAt) : "Never") },
                { label: "Last used", value: (token) => (token.lastUsedAt ? savedAt(token.lastUsedAt) : "Never") },
              ]}
              action={({ id, name, revokedAt }) =>
                revokedAt ? (
                  `Revoked ${savedAt(revokedAt)}`
                ) : (
                  <DeleteButton
                    small
                    label="Revoke"
                    consequence={`${name} is refused from now on.`}
                    remove={() => answer(api.DELETE("/api/v1/tokens/{token}", { params: { path: { token: id } } }))}
                  />
                )
              }
            />
          )
        }
      </Loaded>
    </>
  );
}
