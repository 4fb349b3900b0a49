import { Checkbox, NativeSelect, Text, Textarea, TextInput } from "@mantine/core";
import { useId } from "react";
import type { Api } from "../api/client";
import { word } from "../figures/words";
import { type Draft, textOf } from "./draft";
import { inWords, type Spec } from "./spec";

export interface FieldProps<S extends Spec = Spec> {
  spec: S;
  draft: Draft;
  onChange: (draft: Draft) => void;
  faults: Api["Fault"][];
  path?: string;
}

export function faultAt(faults: Api["Fault"][], path: string | undefined): string | undefined {
  const messages = faults.filter(({ field }) => field === path).map(({ message }) => inWords(message));
  return messages.length > 0 ? messages.join(" ") : undefined;
}

// Browsers list India's zone under its old name only.
const ZONES = [...new Set(["UTC", "Asia/Kolkata", ...Intl.supportedValuesOf("timeZone")])];

/** The input for one plain value. With a `cellName` it stands in a table, whose heading is its label. */
export function ValueField({ spec, draft, onChange, faults, path, cellName }: FieldProps & { cellName?: string }) {
  const zones = useId();
  const text = textOf(draft);
  const shown = {
    name: path,
    error: faultAt(faults, path),
    ...(cellName === undefined
      ? { label: spec.label, description: spec.help }
      : { "aria-label": cellName, size: "xs" }),
  };
  if (spec.kind === "switch") {
    return (
      <Checkbox
        {...shown}
        mt={cellName === undefined ? 26 : 6}
        checked={(text || spec.byDefault) === "true"}
        onChange={(event) => onChange(String(event.currentTarget.checked))}
      />
    );
  }
  const typed = {
    ...shown,
    withAsterisk: spec.required,
    value: text,
    onChange: (event: { currentTarget: { value: string } }) => onChange(event.currentTarget.value),
  };
  if (spec.kind === "choice") {
    const spoken = (choice: string) => (spec.labels ? (spec.labels[choice] ?? choice) : word(choice));
    const choices = spec.choices.map((value) => ({ value, label: spoken(value) }));
    const unknown = text === "" || spec.choices.includes(text) ? [] : [{ value: text, label: text }];
    const none = { value: "", label: spec.byDefault ? `(${spoken(spec.byDefault)})` : "" };
    return <NativeSelect {...typed} data={[none, ...choices, ...unknown]} />;
  }
  if (spec.kind === "prose") {
    return <Textarea {...typed} autosize />;
  }
  const unit = cellName === undefined ? spec.unit : undefined;
  return (
    <>
      <TextInput
        {...typed}
        type={spec.kind === "date" && /^(\d{4}-\d\d-\d\d)?$/.test(text) ? "date" : "text"}
        autoComplete="off"
        placeholder={spec.byDefault}
        list={spec.kind === "zone" ? zones : undefined}
        rightSectionWidth={unit ? 22 + 7 * unit.length : undefined}
        rightSection={
          unit && (
            <Text size="xs" c="dimmed">
              {unit}
            </Text>
          )
        }
      />
      {spec.kind === "zone" && (
        <datalist id={zones}>
          {ZONES.map((zone) => (
            <option key={zone} value={zone} />
          ))}
        </datalist>
      )}
    </>
  );
}
