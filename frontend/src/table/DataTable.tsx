import { Button, Group, Table, Text, Title } from "@mantine/core";
import { type ReactNode, useContext } from "react";
import { decimalsFor, fixed } from "../figures/numbers";
import { download } from "../shell/download";
import { Subject } from "../shell/subject";
import { type Cell, toCsv } from "./csv";

export interface Column<Row> {
  label: string;
  /** A column with a unit holds figures; a pure number has the unit "". */
  unit?: string;
  /** Four significant digits of the column's greatest figure, if left out. */
  decimals?: number;
  value: (row: Row) => Cell;
  show?: (row: Row) => ReactNode;
  /** Left off the page, where something else already says it. */
  csvOnly?: boolean;
}

interface Props<Row> {
  title: string;
  columns: Column<Row>[];
  rows: Row[];
  /** A last row that sums up the others. */
  total?: Row;
  /** A control at the end of each row. */
  action?: (row: Row) => ReactNode;
}

/** A dense table with aligned figures, which downloads as CSV. */
export function DataTable<Row>({ title, columns, rows, total, action }: Props<Row>) {
  const { name, cautions = [], basis } = useContext(Subject);
  const all = total === undefined ? rows : [...rows, total];
  const hasUnits = columns.some(({ unit }) => unit);
  const shown = columns
    .filter((column) => !column.csvOnly)
    .map((column) => ({
      ...column,
      align: column.unit === undefined ? ("left" as const) : ("right" as const),
      decimals: column.decimals ?? decimalsFor(all.map(column.value).filter((cell) => typeof cell === "number")),
    }));

  function save() {
    const about = [name, ...cautions, basis].filter(Boolean).join("; ");
    const written = about ? [...columns, { label: "Basis", value: () => about }] : columns;
    const csv = toCsv([
      written.map(({ label, unit }: Column<Row>) => (unit ? `${label} (${unit})` : label)),
      ...all.map((row) => written.map((column) => column.value(row))),
    ]);
    download(`${name} ${title}`, "csv", new Blob([csv], { type: "text/csv" }));
  }

  return (
    <section>
      <Group justify="space-between" wrap="nowrap">
        <Title order={2}>{title}</Title>
        <Button variant="subtle" size="compact-xs" aria-label={`Download ${title} as CSV`} onClick={save}>
          CSV
        </Button>
      </Group>
      <Table.ScrollContainer minWidth={0} type="native" tabIndex={0}>
        <Table aria-label={title} highlightOnHover verticalSpacing={4} horizontalSpacing={8}>
          <Table.Thead>
            <Table.Tr style={{ verticalAlign: "bottom" }}>
              {shown.map(({ label, unit, align }) => (
                <Table.Th key={label + unit} ta={align} fw={600}>
                  {label}
                  {hasUnits && (
                    <Text size="xs" c="dimmed">
                      {unit || "\u00a0"}
                    </Text>
                  )}
                </Table.Th>
              ))}
              {action && <Table.Td />}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {all.map((row, i) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: the rows hold no state
              <Table.Tr key={i} fw={row === total ? 600 : undefined}>
                {shown.map(({ label, unit, align, decimals, value, show }) => {
                  const cell = value(row);
                  return (
                    <Table.Td
                      key={label + unit}
                      ta={align}
                      style={align === "right" || /^[\d:\s-]+$/.test(String(cell)) ? { whiteSpace: "nowrap" } : {}}
                    >
                      {show ? show(row) : typeof cell === "string" ? cell : fixed(cell, decimals)}
                    </Table.Td>
                  );
                })}
                {action && <Table.Td ta="right">{action(row)}</Table.Td>}
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
    </section>
  );
}
