import { Fieldset, Input, Text } from "@mantine/core";
import type { ReactNode } from "react";
import { fieldsOf, isBlank, under } from "./draft";
import type { RecordSpec, Spec } from "./spec";
import { TableField } from "./TableField";
import { type FieldProps, faultAt, ValueField } from "./ValueField";

/** The inputs for a record, in the groups that its description gives. */
export function Fields({ spec, draft, onChange, faults, path = "" }: FieldProps<RecordSpec>) {
  const values = fieldsOf(draft);
  // A part that may be left out asks for nothing until something is typed into it.
  const begun = spec.required || !isBlank(draft);
  const field = (inner: Spec) => (
    <Field
      key={inner.name}
      spec={{ ...inner, required: inner.required && begun }}
      path={under(path, inner.name)}
      faults={faults}
      draft={values[inner.name]}
      onChange={(changed) => onChange({ ...values, [inner.name]: changed })}
    />
  );
  return (
    <div className="fields whole-row">
      {runsOf(spec.fields).map((run) =>
        run[0]?.group ? (
          <Section key={run[0].name} title={run[0].group}>
            <div className="fields">{run.map(field)}</div>
          </Section>
        ) : (
          run.map(field)
        ),
      )}
    </div>
  );
}

/** A group runs to the next group, or to a record, which has a frame of its own. */
function runsOf(fields: Spec[]): Spec[][] {
  const runs: Spec[][] = [];
  for (const field of fields) {
    const run = runs.at(-1);
    if (run === undefined || field.group || field.kind === "record") {
      runs.push([field]);
    } else {
      run.push(field);
    }
  }
  return runs;
}

function Field({ spec, ...props }: FieldProps) {
  if (spec.kind === "list") {
    return <TableField spec={spec} {...props} />;
  }
  if (spec.kind !== "record") {
    return <ValueField spec={spec} {...props} />;
  }
  const fault = faultAt(props.faults, props.path);
  const inside = <Fields spec={spec} {...props} />;
  return spec.fields[0]?.group && !fault ? (
    inside
  ) : (
    <Section title={spec.label} help={spec.help}>
      {fault && <Input.Error mb="xs">{fault}</Input.Error>}
      {inside}
    </Section>
  );
}

export function Section({ title, help, children }: { title: string; help?: string; children: ReactNode }) {
  return (
    <Fieldset className="whole-row" legend={<b>{title}</b>} p="md" pt="xs">
      {help && (
        <Text size="xs" c="dimmed" mb="xs">
          {help}
        </Text>
      )}
      {children}
    </Fieldset>
  );
}
