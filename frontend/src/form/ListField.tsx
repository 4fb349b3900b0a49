import { Button, Group, Input, Stack, Text, Title } from "@mantine/core";
import { word } from "../figures/words";
import { type Draft, entriesOf, fieldsOf, textOf, under } from "./draft";
import { Fields, Section } from "./Fields";
import { ImageField } from "./ImageField";
import { isValue, type ListSpec, type RecordSpec } from "./spec";
import { TableField } from "./TableField";
import { type FieldProps, faultAt } from "./ValueField";

/** A list of records as a table; or, where each must have parts of its own, as one frame after another. */
export function ListField({ spec, ...props }: FieldProps<ListSpec>) {
  const { entry } = spec;
  const { path, draft, faults, onChange } = props;
  if (entry.kind !== "record") {
    return <ImageField spec={spec} {...props} />;
  }
  if (entry.fields.some((field) => field.group || (field.required && !isValue(field)))) {
    return <Frames spec={spec} entry={entry} {...props} />;
  }
  return (
    <TableField
      list={spec}
      entry={entry}
      rows={entriesOf(draft)}
      onChange={onChange}
      faults={faults}
      listPaths={[path ?? ""]}
      rowPath={(row) => `${path}[${row}]`}
      cellPath={(row, field) => `${path}[${row}].${field}`}
    />
  );
}

/** Lists of numbers in one record, as the columns of one table. */
export function NumberLists({
  lists,
  draft,
  onChange,
  faults,
  path = "",
}: Omit<FieldProps, "spec"> & { lists: ListSpec[] }) {
  const values = fieldsOf(draft);
  const columns = lists.map(({ name }) => entriesOf(values[name]));
  const length = Math.max(...columns.map((column) => column.length));
  const rows = Array.from({ length }, (_, row) =>
    Object.fromEntries(lists.map(({ name }, i) => [name, columns[i]?.[row]])),
  );
  const [first] = lists;
  return (
    first && (
      <TableField
        list={lists.length > 1 ? { ...first, label: "Readings" } : first}
        entry={{ ...first, kind: "record", schema: "", fields: lists.map(({ entry }) => entry) }}
        rows={rows}
        onChange={(changed) =>
          onChange({
            ...values,
            ...Object.fromEntries(lists.map(({ name }) => [name, changed.map((row) => fieldsOf(row)[name])])),
          })
        }
        faults={faults}
        listPaths={lists.map(({ name }) => under(path, name))}
        cellPath={(row, field) => `${under(path, field)}[${row}]`}
      />
    )
  );
}

function Frames({ spec, entry, draft, onChange, faults, path }: FieldProps<ListSpec> & { entry: RecordSpec }) {
  const entries = entriesOf(draft);
  const one = spec.label.replace(/s$/, "");
  const fault = faultAt(faults, path);
  const titleOf = (values: Draft, i: number) => {
    const { name, kind, subject } = fieldsOf(values);
    return [`${one} ${i + 1}`, textOf(name) || word(textOf(kind ?? subject)).toLowerCase()].filter(Boolean).join(", ");
  };
  return (
    <Stack className="whole-row" gap="sm" mt="xs">
      <div>
        <Title order={2}>{spec.label}</Title>
        <Text size="xs" c="dimmed">
          {spec.help}
        </Text>
        {fault && <Input.Error>{fault}</Input.Error>}
      </div>
      {entries.map((values, i) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: an entry is nothing but its place
        <Section key={i} title={titleOf(values, i)} fault={faultAt(faults, `${path}[${i}]`)}>
          <Group gap={0} pos="absolute" top={-23} right={12} bg="white">
            <Button
              variant="subtle"
              size="compact-xs"
              aria-label={`Copy ${one} ${i + 1}`}
              onClick={() => onChange(entries.toSpliced(i + 1, 0, values))}
            >
              Copy
            </Button>
            <Button
              variant="subtle"
              size="compact-xs"
              aria-label={`Remove ${one} ${i + 1}`}
              onClick={() => onChange(entries.toSpliced(i, 1))}
            >
              Remove
            </Button>
          </Group>
          <Fields
            spec={entry}
            path={`${path}[${i}]`}
            faults={faults}
            draft={values}
            onChange={(changed) => onChange(entries.with(i, changed))}
          />
        </Section>
      ))}
      <Group>
        <Button variant="default" size="xs" name={path} onClick={() => onChange([...entries, {}])}>
          Add a {one.toLowerCase()}
        </Button>
      </Group>
    </Stack>
  );
}
