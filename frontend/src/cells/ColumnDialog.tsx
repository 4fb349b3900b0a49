import { Alert, Button, Group, Modal, NativeSelect, Radio, Stack, Table, Text } from "@mantine/core";
import { useState } from "react";
import { short } from "../figures/numbers";
import type { Spec } from "../form/spec";
import { couldBeThousands, type Mark, withPoint } from "../form/typedNumber";
import { type Cells, markOf } from "./cells";
import { factorFor, numbersIn, type Parts, partsOf } from "./table";
import { splitHeading } from "./units";

interface Props {
  sheets: Cells[];
  columns: Spec[];
  ahead: Spec[];
  onUse: (parts: Parts, mark: Mark | "each") => void;
  onClose: () => void;
}

const SHOWN_VALUES = 3;

/** Asks where each column goes, when cells leave more than one reading. */
export function ColumnDialog({ sheets, ...props }: Props) {
  const [chosen, setChosen] = useState(0);
  const cells = sheets[chosen];
  return (
    <Modal
      opened
      onClose={props.onClose}
      size="xl"
      title="Which column is which?"
      closeButtonProps={{ "aria-label": "Close" }}
    >
      <Stack>
        {sheets.length > 1 && (
          <NativeSelect
            label="Sheet"
            data={sheets.map(({ name }, i) => ({ value: String(i), label: name }))}
            value={chosen}
            onChange={(event) => setChosen(Number(event.currentTarget.value))}
          />
        )}
        {cells && <Choices key={chosen} cells={cells} {...props} />}
      </Stack>
    </Modal>
  );
}

function Choices({ cells, columns, ahead, onUse, onClose }: Omit<Props, "sheets"> & { cells: Cells }) {
  const [parts, setParts] = useState(() => partsOf(cells, columns, ahead));
  const [stated, setStated] = useState<Mark>();
  const { headings, body, targets, leftOut } = parts;
  const numbers = numbersIn(parts);
  const shown = markOf(cells, numbers);
  const mark = shown === "unclear" ? stated : shown;
  const example = numbers.find(couldBeThousands) ?? "";

  function choose(place: number, name: string) {
    const column = columns.find((each) => each.name === name);
    setParts({
      ...parts,
      targets: targets.map((target, i) => (i === place ? column : target === column ? undefined : target)),
    });
  }

  return (
    <>
      <Table verticalSpacing={4}>
        <Table.Thead>
          <Table.Tr>
            <Table.Th>Column</Table.Th>
            <Table.Th>First values</Table.Th>
            <Table.Th>Goes into</Table.Th>
          </Table.Tr>
        </Table.Thead>
        <Table.Tbody>
          {targets.map((target, i) => {
            const heading = headings[i] || `Column ${i + 1}`;
            const scale = target && factorFor(headings[i], target);
            const unit = splitHeading(heading).unit;
            return (
              // biome-ignore lint/suspicious/noArrayIndexKey: a column is nothing but its place
              <Table.Tr key={i}>
                <Table.Td>{heading}</Table.Td>
                <Table.Td c="dimmed">
                  {body
                    .slice(0, SHOWN_VALUES)
                    .map((row) => row[i])
                    .join(" · ")}
                </Table.Td>
                <Table.Td w={280}>
                  <NativeSelect
                    aria-label={heading}
                    size="xs"
                    value={target?.name ?? ""}
                    data={[
                      { value: "", label: "Leave out" },
                      ...columns.map(({ name, label, unit: own }) => ({
                        value: name,
                        label: own ? `${label} (${own})` : label,
                      })),
                    ]}
                    onChange={(event) => choose(i, event.currentTarget.value)}
                    description={scale !== undefined && scale !== 1 && `From ${unit}: multiplied by ${short(scale)}`}
                    error={
                      target &&
                      scale === undefined &&
                      `The heading says ${unit}. The values would be taken as ${target.unit}, unchanged.`
                    }
                  />
                </Table.Td>
              </Table.Tr>
            );
          })}
        </Table.Tbody>
      </Table>
      {leftOut.length > 0 && <Alert color="yellow">Left out as a summary of other rows: {leftOut.join("; ")}</Alert>}
      {shown === "unclear" && (
        <Radio.Group
          label={`What does ${example} mean?`}
          value={stated ?? null}
          onChange={(value) => setStated(value as Mark)}
        >
          <Group mt={4}>
            <Radio value="." label={`${withPoint(example, ".")}: the decimal mark is a point`} />
            <Radio value="," label={`${withPoint(example, ",")}: the decimal mark is a comma`} />
          </Group>
        </Radio.Group>
      )}
      {body.length === 0 && <Text size="sm">There is no row of values here.</Text>}
      <Group justify="end">
        <Button variant="default" onClick={onClose}>
          Cancel
        </Button>
        <Button disabled={mark === undefined || !targets.some(Boolean)} onClick={() => mark && onUse(parts, mark)}>
          Use {body.length === 1 ? "1 row" : `${body.length} rows`}
        </Button>
      </Group>
    </>
  );
}
