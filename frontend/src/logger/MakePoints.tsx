import { Button, Checkbox, Group, NativeSelect, Stack, Table, Text, Title } from "@mantine/core";
import { useState } from "react";
import { useNavigate } from "react-router";
import type { Api } from "../api/client";
import { METHODS, pointFields } from "../calculators/methods";
import { handTo, workIn } from "../calculators/work";
import { factor, unitIn, unitsFor } from "../cells/units";
import { entriesOf, fieldsOf } from "../form/draft";
import type { Spec } from "../form/spec";
import { withPoints } from "./points";

const TESTS = METHODS.filter((method) => method.topic.endsWith("tests") && pointFields(method).length > 0);

interface Choice {
  field?: Spec;
  unit?: string;
  turned?: boolean;
}

function unitFor(heading: string, field: Spec | undefined): string | undefined {
  return field?.unit === undefined
    ? ""
    : (unitIn(heading, field.unit) ?? (field.unit === "°C" && !/F\W?$|K\W?$/.test(heading) ? "°C" : undefined));
}

/** Asks which reading each channel is, and opens a calculator with a point for each window. */
export function MakePoints({ found: { channels, windows }, busy }: { found: Api["SteadyWindows"]; busy: boolean }) {
  const navigate = useNavigate();
  const [target, setTarget] = useState("turbine-efficiency");
  const [choices, setChoices] = useState<Record<number, Choice>>({});
  const fields = TESTS.filter(({ name }) => name === target)
    .flatMap(pointFields)
    .filter((field) => field.kind === "number" && !field.whole);
  const chosen = channels.flatMap((_, channel) => (choices[channel]?.field ? [{ channel, ...choices[channel] }] : []));
  const work = workIn(target);
  const own = work && !work.fromExample ? work.draft : {};
  const replaced = entriesOf(fieldsOf(own).points).length;

  function make() {
    const uses = chosen.map(({ channel, field, unit, turned }) => ({
      channel,
      field: field?.name ?? "",
      factor: (turned ? -1 : 1) * (factor(unit, field?.unit) ?? Number.NaN),
    }));
    navigate(handTo(target, { draft: withPoints(own, windows, uses), fromExample: false }));
  }

  return (
    <Stack component="section" gap="xs" maw={860}>
      <Title order={2}>Make test points</Title>
      <NativeSelect
        label="Test"
        maw={320}
        data={TESTS.map(({ name, title }) => ({ value: name, label: title }))}
        value={target}
        onChange={(event) => {
          setTarget(event.currentTarget.value);
          setChoices({});
        }}
      />
      <Table.ScrollContainer minWidth={560} type="native">
        <Table verticalSpacing={3}>
          <Table.Thead>
            <Table.Tr>
              {["Column", "Goes into", "Logged in", "Turn its sign"].map((label) => (
                <Table.Th key={label}>{label}</Table.Th>
              ))}
            </Table.Tr>
          </Table.Thead>
          <Table.Tbody>
            {channels.map((heading, i) => (
              <Channel
                // biome-ignore lint/suspicious/noArrayIndexKey: two columns may share a heading
                key={i}
                heading={heading}
                fields={fields.filter((field) => chosen.every((other) => other.channel === i || other.field !== field))}
                choice={choices[i] ?? {}}
                onChange={(choice) => setChoices({ ...choices, [i]: choice })}
              />
            ))}
          </Table.Tbody>
        </Table>
      </Table.ScrollContainer>
      <Group>
        <Button disabled={busy || chosen.length === 0 || chosen.some(({ unit }) => unit === undefined)} onClick={make}>
          Make {windows.length === 1 ? "1 point" : `${windows.length} points`}
        </Button>
        <Text size="sm" c="dimmed">
          {replaced > 0 && `They replace the ${replaced} in that calculator. `}You add the site and what was not logged
          there.
        </Text>
      </Group>
    </Stack>
  );
}

function Channel({
  heading,
  fields,
  choice,
  onChange,
}: {
  heading: string;
  fields: Spec[];
  choice: Choice;
  onChange: (choice: Choice) => void;
}) {
  const { field, unit, turned = false } = choice;
  return (
    <Table.Tr>
      <Table.Td>{heading}</Table.Td>
      <Table.Td>
        <NativeSelect
          aria-label={`${heading} goes into`}
          size="xs"
          value={field?.name ?? ""}
          data={[{ value: "", label: "Leave out" }, ...fields.map(({ name, label }) => ({ value: name, label }))]}
          onChange={(event) => {
            const next = fields.find(({ name }) => name === event.currentTarget.value);
            onChange({ field: next, unit: unitFor(heading, next) });
          }}
        />
      </Table.Td>
      <Table.Td w={160}>
        {field?.unit && (
          <NativeSelect
            aria-label={`${heading} is logged in`}
            size="xs"
            value={unit ?? ""}
            data={["", ...unitsFor(field.unit)]}
            error={unit === undefined && "Choose the unit."}
            onChange={(event) => onChange({ ...choice, unit: event.currentTarget.value || undefined })}
          />
        )}
      </Table.Td>
      <Table.Td>
        {field && (
          <Checkbox
            aria-label={`Turn the sign of ${heading}`}
            checked={turned}
            onChange={(event) => onChange({ ...choice, turned: event.currentTarget.checked })}
          />
        )}
      </Table.Td>
    </Table.Tr>
  );
}
