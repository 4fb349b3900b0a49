import { Fieldset, Input, Text } from "@mantine/core";
import { type ComponentType, createContext, type ReactNode, useContext } from "react";
import { fieldsOf, isBlank, under } from "./draft";
import { ListField, NumberLists } from "./ListField";
import { More } from "./More";
import { hasFault, useShown } from "./shown";
import { isNumberList, type RecordSpec, type Spec } from "./spec";
import { type FieldProps, faultAt, ValueField } from "./ValueField";

/** Lets a page give one kind of record, by its schema's name, an input of its own. */
export const RecordInputs = createContext<Record<string, ComponentType<FieldProps<RecordSpec>>>>({});

/** The inputs for a record, in the groups that its description gives. */
export function Fields({ spec, draft, onChange, faults, path = "" }: FieldProps<RecordSpec>) {
  const values = fieldsOf(draft);
  const { shown, more } = useShown(spec.fields, [draft], ({ name }) => hasFault(faults, under(path, name)));
  // A part that may be left out asks for nothing until something is typed into it.
  const begun = spec.required || !isBlank(draft);

  function field(given: Spec) {
    const inner = { ...given, required: given.required && begun };
    if (isNumberList(inner)) {
      const next = shown[shown.indexOf(given) + 1];
      const lists = next?.beside && isNumberList(next) ? [inner, next] : [inner];
      return (
        !inner.beside && (
          <NumberLists key={inner.name} lists={lists} path={path} faults={faults} draft={draft} onChange={onChange} />
        )
      );
    }
    return (
      <Field
        key={inner.name}
        spec={inner}
        path={under(path, inner.name)}
        faults={faults}
        draft={values[inner.name]}
        onChange={(changed) => onChange({ ...values, [inner.name]: changed })}
      />
    );
  }

  return (
    <div className="fields whole-row">
      {runsOf(shown).map((run) =>
        run[0]?.group ? (
          <Section key={run[0].name} title={run[0].group}>
            <div className="fields">{run.map(field)}</div>
          </Section>
        ) : (
          run.map(field)
        ),
      )}
      <More more={more} />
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
  const inputs = useContext(RecordInputs);
  if (spec.kind === "list") {
    return <ListField spec={spec} {...props} />;
  }
  if (spec.kind !== "record") {
    return <ValueField spec={spec} {...props} />;
  }
  const Own = inputs[spec.schema];
  if (Own) {
    return <Own spec={spec} {...props} />;
  }
  const inside = <Fields spec={spec} {...props} />;
  return spec.fields[0]?.group ? (
    inside
  ) : (
    <Section title={spec.label} help={spec.help} fault={faultAt(props.faults, props.path)}>
      {inside}
    </Section>
  );
}

interface SectionProps {
  title: string;
  help?: string;
  fault?: string;
  children: ReactNode;
}

export function Section({ title, help, fault, children }: SectionProps) {
  return (
    <Fieldset className="whole-row" legend={<b>{title}</b>} p="md" pt="xs" pos="relative">
      {help && (
        <Text size="xs" c="dimmed" mb="xs">
          {help}
        </Text>
      )}
      {fault && <Input.Error mb="xs">{fault}</Input.Error>}
      {children}
    </Fieldset>
  );
}
