import { Button, Group } from "@mantine/core";
import { useSearchParams } from "react-router";
import { fieldsOf } from "./draft";
import type { RecordSpec } from "./spec";
import { useForm } from "./useForm";
import { ValueField } from "./ValueField";

export type Settings = Record<string, number | undefined>;

/** A view's numeric settings, which its address holds. One that is no number goes to the service, which says so. */
export function useAddress(spec: RecordSpec): Settings {
  const [address] = useSearchParams();
  return Object.fromEntries(
    spec.fields.map(({ name }) => [name, address.has(name) ? Number(address.get(name)) : undefined]),
  );
}

/** A row of inputs that changes those settings. An empty one stands for the rated value. */
export function AddressForm({ spec }: { spec: RecordSpec }) {
  return <Row key={JSON.stringify(useAddress(spec))} spec={spec} />;
}

function Row({ spec }: { spec: RecordSpec }) {
  const [address, setAddress] = useSearchParams();
  const form = useForm(spec, Object.fromEntries(address), async (settings: Settings) => {
    const all = Object.entries({ ...Object.fromEntries(address), ...settings });
    setAddress(Object.fromEntries(all.flatMap(([name, value]) => (value === undefined ? [] : [[name, `${value}`]]))));
  });
  const values = fieldsOf(form.draft);
  return (
    <Group component="form" onSubmit={form.submit} align="start" gap="xs">
      {spec.fields.map((field) => (
        <div key={field.name} style={{ width: 130 }}>
          <ValueField
            spec={{ ...field, help: undefined, byDefault: "Rated" }}
            path={field.name}
            faults={form.fields.faults}
            draft={values[field.name]}
            onChange={(typed) => form.setDraft({ ...values, [field.name]: typed })}
          />
        </div>
      ))}
      <Button type="submit" variant="default" mt={25}>
        Draw
      </Button>
    </Group>
  );
}
