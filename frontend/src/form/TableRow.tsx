import { Box, Button, CloseButton, Group, Table } from "@mantine/core";
import { type ClipboardEvent, useState } from "react";
import { fieldsOf, isBlank } from "./draft";
import { Fields } from "./Fields";
import { applies, hasFault } from "./shown";
import { isValue, type RecordSpec, type Spec } from "./spec";
import { type FieldProps, ValueField } from "./ValueField";

interface Props extends Omit<FieldProps, "spec"> {
  number: number;
  entry: RecordSpec;
  columns: Spec[];
  cellPath: (field: string) => string;
  onRemove?: () => void;
  onPaste: (event: ClipboardEvent, column: number) => void;
}

function widthOf(column: Spec): number {
  const widths = { number: 105, switch: 60, date: 150, prose: 460, choice: 165 };
  return column.kind === "choice" && column.labels ? 460 : (Reflect.get(widths, column.kind) ?? 190);
}

/** A row of a table of inputs. Parts that fit in no cell, such as a thermogram, open under it. */
export function TableRow({
  number,
  entry,
  columns,
  draft,
  onChange,
  faults,
  path,
  cellPath,
  onRemove,
  onPaste,
}: Props) {
  const values = fieldsOf(draft);
  const parts = entry.fields.filter((field) => !isValue(field));
  const [asked, setAsked] = useState(false);
  const needed = parts.some(({ name }) => !isBlank(values[name]) || hasFault(faults, cellPath(name)));
  const partNames = parts.map(({ label }) => label).join(", ");
  return (
    <>
      <Table.Tr style={{ verticalAlign: "top" }}>
        <Table.Td c="dimmed" ta="right" pt={7} pr={6}>
          {number}
        </Table.Td>
        {columns.map((column, i) => {
          const used =
            applies(column, entry.fields, draft) ||
            !isBlank(values[column.name]) ||
            hasFault(faults, cellPath(column.name));
          return (
            <Table.Td
              key={column.name}
              w={widthOf(column)}
              miw={0.7 * widthOf(column)}
              onPaste={(event) => onPaste(event, i)}
            >
              {used && (
                <ValueField
                  spec={column}
                  cellName={`${column.label}, row ${number}`}
                  path={cellPath(column.name)}
                  faults={faults}
                  draft={values[column.name]}
                  onChange={(cell) => onChange({ ...values, [column.name]: cell })}
                />
              )}
            </Table.Td>
          );
        })}
        <Table.Td>
          {onRemove && (
            <Group gap={0} wrap="nowrap">
              <CloseButton aria-label={`Remove row ${number}`} onClick={onRemove} />
              {parts.length > 0 && !needed && (
                <Button
                  variant="subtle"
                  size="compact-xs"
                  aria-label={`${partNames}, row ${number}`}
                  aria-expanded={asked}
                  onClick={() => setAsked(!asked)}
                >
                  {partNames}
                </Button>
              )}
            </Group>
          )}
        </Table.Td>
      </Table.Tr>
      {(needed || asked) && (
        <Table.Tr>
          <Table.Td />
          <Table.Td colSpan={columns.length + 1}>
            <Box py="xs" onFocus={() => setAsked(true)}>
              <Fields
                spec={{ ...entry, fields: parts }}
                draft={draft}
                onChange={onChange}
                faults={faults}
                path={path}
              />
            </Box>
          </Table.Td>
        </Table.Tr>
      )}
    </>
  );
}
