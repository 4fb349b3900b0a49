import { Table } from "@mantine/core";
import type { ReactNode } from "react";

export type Fact = [label: string, value: ReactNode] | false;

/** Labelled figures, one to a line. A `false` entry is left out. */
export function Facts({ title, facts, size = "sm" }: { title?: string; facts: Fact[]; size?: "xs" | "sm" }) {
  return (
    <Table
      captionSide="top"
      verticalSpacing={size === "xs" ? 0 : 2}
      horizontalSpacing={0}
      fz={size}
      withRowBorders={size === "sm"}
    >
      {title && (
        <Table.Caption ta="left" c="black" fw={600} mb={2}>
          {title}
        </Table.Caption>
      )}
      <Table.Tbody>
        {facts
          .filter((fact) => fact !== false)
          .map(([label, value]) => (
            <Table.Tr key={label}>
              <Table.Th scope="row" fw={400} pr="xs">
                {label}
              </Table.Th>
              <Table.Td ta="right">{value}</Table.Td>
            </Table.Tr>
          ))}
      </Table.Tbody>
    </Table>
  );
}
