import { CloseButton, Input, Table, Text, VisuallyHidden } from "@mantine/core";
import { type ClipboardEvent, useState } from "react";
import { type Draft, entriesOf, fieldsOf } from "./draft";
import { paste } from "./paste";
import type { ListSpec } from "./spec";
import { type FieldProps, faultAt, ValueField } from "./ValueField";

/** A list as a table that takes a paste from a spreadsheet. It always ends in a blank row to type into. */
export function TableField({ spec, draft, onChange, faults, path }: FieldProps<ListSpec>) {
  const [note, setNote] = useState<string>();
  const { entry } = spec;
  const ofRecords = entry.kind === "record";
  const columns = ofRecords ? entry.fields : [entry];
  const rows = entriesOf(draft).map((row) => (ofRecords ? row : { [entry.name]: row }));
  const setRows = (changed: Draft[]) => onChange(changed.map((row) => (ofRecords ? row : fieldsOf(row)[entry.name])));

  function onPaste(event: ClipboardEvent, row: number, column: number) {
    const clipboard = event.clipboardData.getData("text/plain");
    if (/[\t\n\r]/.test(clipboard.trim())) {
      event.preventDefault();
      const pasted = paste(clipboard, rows, columns, { row, column });
      setRows(pasted.rows);
      setNote(pasted.note);
    }
  }

  const rowFaults = rows.flatMap((_, i) => {
    const fault = ofRecords && faultAt(faults, `${path}[${i}]`);
    return fault ? [`Row ${i + 1}: ${fault}`] : [];
  });
  return (
    <Input.Wrapper
      className="whole-row"
      label={spec.label}
      labelElement="div"
      withAsterisk={spec.required}
      description={`${spec.help ?? ""} Type, or paste cells from a spreadsheet.`}
      error={[faultAt(faults, path) ?? [], rowFaults].flat().join(" ")}
    >
      <Table.ScrollContainer minWidth={0} type="native" mb={4}>
        <Table
          aria-label={spec.label}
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
              {columns.map(({ name, label, unit, help }) => (
                <Table.Th key={name} title={help} fw={500} style={{ verticalAlign: "bottom" }}>
                  {unit ? `${label} (${unit})` : label}
                </Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {[...rows, {}].map((row, i) => (
              // biome-ignore lint/suspicious/noArrayIndexKey: a row is nothing but its place
              <Table.Tr key={i} style={{ verticalAlign: "top" }}>
                <Table.Td c="dimmed" ta="right" pt={7} pr={6}>
                  {i + 1}
                </Table.Td>
                {columns.map((column, j) => (
                  <Table.Td key={column.name} miw={90} w={150} onPaste={(event) => onPaste(event, i, j)}>
                    <ValueField
                      spec={column}
                      cellName={`${column.label}, row ${i + 1}`}
                      path={`${path}[${i}]${ofRecords ? `.${column.name}` : ""}`}
                      faults={faults}
                      draft={fieldsOf(row)[column.name]}
                      onChange={(cell) => setRows(rows.toSpliced(i, 1, { ...fieldsOf(row), [column.name]: cell }))}
                    />
                  </Table.Td>
                ))}
                <Table.Td>
                  {i < rows.length && (
                    <CloseButton aria-label={`Remove row ${i + 1}`} onClick={() => setRows(rows.toSpliced(i, 1))} />
                  )}
                </Table.Td>
              </Table.Tr>
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      <Text role="status" size="sm" fw={500}>
        {note}
      </Text>
    </Input.Wrapper>
  );
}
