import { Button, Group, Input, Pagination, Table, Text, VisuallyHidden } from "@mantine/core";
import { useState } from "react";
import type { Api } from "../api/client";
import { OpenFile } from "../cells/OpenFile";
import { fixed } from "../figures/numbers";
import { Failure } from "../shell/notices";
import type { Draft } from "./draft";
import { More } from "./More";
import { useShown } from "./shown";
import { isValue, type RecordSpec, type Spec } from "./spec";
import { TableRow } from "./TableRow";
import { useCellIntake } from "./useCellIntake";
import { faultAt } from "./ValueField";

interface Props {
  list: Spec;
  entry: RecordSpec;
  rows: Draft[];
  onChange: (rows: Draft[]) => void;
  faults: Api["Fault"][];
  listPaths: string[];
  rowPath?: (row: number) => string;
  cellPath: (row: number, field: string) => string;
}

/** A longer table, such as a logged trace, shows a few rows at a time. */
const MOST_ROWS_UNPAGED = 40;
const PAGE = 6;

/** A table that takes typing, a paste or a file. It always ends in a blank row to type into. */
export function TableField({ list, entry, rows, onChange, faults, listPaths, rowPath, cellPath }: Props) {
  const columns = entry.fields.filter(isValue);
  const all = [...rows, {}];
  const faultyRow = (field: string) =>
    rows.findIndex((_, i) => faults.some((fault) => fault.field === cellPath(i, field)));
  const { shown, more } = useShown(columns, all, ({ name }) => faults.length > 0 && faultyRow(name) >= 0);
  const intake = useCellIntake(columns, shown, rows, onChange);
  const paged = rows.length > MOST_ROWS_UNPAGED;
  const pages = paged ? Math.ceil(all.length / PAGE) : 1;

  const [view, setView] = useState({ page: 1, faults: "" });
  const faultNames = faults.map(({ field }) => field).join();
  if (view.faults !== faultNames) {
    const first = Math.min(...columns.map(({ name }) => faultyRow(name)).filter((row) => row >= 0));
    setView({ page: Number.isFinite(first) ? 1 + Math.floor(first / PAGE) : view.page, faults: faultNames });
  }
  const page = Math.min(view.page, pages);
  const start = (page - 1) * PAGE;

  const rowFaults = rows.flatMap((_, i) => {
    const fault = rowPath && faultAt(faults, rowPath(i));
    return fault ? [`Row ${i + 1}: ${fault}`] : [];
  });
  return (
    <Input.Wrapper
      className="whole-row"
      role="group"
      aria-label={list.label}
      label={list.label}
      labelElement="div"
      withAsterisk={list.required}
      error={[...new Set(listPaths.flatMap((path) => faultAt(faults, path) ?? [])), ...rowFaults].join(" ")}
    >
      {list.help && <Input.Description mb={4}>{list.help}</Input.Description>}
      <Table.ScrollContainer minWidth={0} type="native">
        <Table
          aria-label={list.label}
          w="auto"
          withRowBorders={false}
          verticalSpacing={1}
          horizontalSpacing={2}
          fz="xs"
        >
          <Table.Thead>
            <Table.Tr>
              <Table.Th>
                <VisuallyHidden>Row</VisuallyHidden>
              </Table.Th>
              {shown.map(({ name, label, unit, help }) => (
                <Table.Th
                  key={name}
                  title={help}
                  fw={500}
                  className={help && "has-help"}
                  style={{ verticalAlign: "bottom" }}
                >
                  {unit ? `${label} (${unit})` : label}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {(paged ? all.slice(start, start + PAGE) : all).map((row, onPage) => {
              const i = start + onPage;
              return (
                <TableRow
                  key={i}
                  number={i + 1}
                  entry={entry}
                  columns={shown}
                  draft={row}
                  faults={faults}
                  path={rowPath?.(i)}
                  cellPath={(field) => cellPath(i, field)}
                  onChange={(changed) => onChange(rows.toSpliced(i, 1, changed))}
                  onRemove={i < rows.length ? () => onChange(rows.toSpliced(i, 1)) : undefined}
                  onPaste={(event, column) => intake.onPaste(event, i, column)}
                />
              );
            })}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      <Group gap="xs" my={4}>
        {paged && (
          <>
            <Pagination
              size="xs"
              total={pages}
              value={page}
              onChange={(chosen) => setView({ ...view, page: chosen })}
              withControls={false}
            />
            <Text size="xs">{fixed(rows.length, 0)} rows</Text>
          </>
        )}
        <OpenFile
          label={`Load ${list.label} from a file`}
          variant="subtle"
          size="compact-xs"
          loading={intake.file.isPending}
          onFile={intake.file.mutate}
        >
          Load CSV or xlsx
        </OpenFile>
        {rows.length > 0 ? (
          <Button
            variant="subtle"
            size="compact-xs"
            aria-label={`Clear ${list.label}`}
            onClick={() => {
              onChange([]);
              intake.forgetNote();
            }}
          >
            Clear
          </Button>
        ) : (
          <Input.Description>or type, or paste cells from a spreadsheet</Input.Description>
        )}
        <More more={more} />
      </Group>
      <Text role="status" size="sm" fw={600}>
        {intake.note}
      </Text>
      <Failure error={intake.file.error} />
      {intake.dialog}
    </Input.Wrapper>
  );
}
