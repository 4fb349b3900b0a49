import { Button, Group, Stack, Text } from "@mantine/core";
import { useQueryClient } from "@tanstack/react-query";
import { type ReactNode, useState } from "react";
import { type Right, useMay } from "../access/session";
import type { Draft } from "./draft";
import { Fields } from "./Fields";
import { FormFailure } from "./FormFailure";
import type { RecordSpec } from "./spec";
import { Unsaved } from "./Unsaved";
import { useForm } from "./useForm";

interface Props<Input> {
  spec: RecordSpec;
  draft: Draft;
  revision: number | undefined;
  /** Takes the revision that the form began from, so that a colleague's newer one is not overwritten. */
  save: (input: Input, revision: number) => Promise<{ revision?: number }>;
  children?: ReactNode;
  /** Others only see it. */
  right?: Right;
}

/** A form for something that is stored with revisions. What was typed stays until it is saved. */
export function StoredForm<Input>({ spec, draft, revision = 0, save, children, right = "write" }: Props<Input>) {
  const queries = useQueryClient();
  const [base, setBase] = useState(revision);
  const form = useForm(spec, draft, async (input: Input) => {
    const saved = (await save(input, base)).revision ?? 0;
    setBase(saved);
    await queries.invalidateQueries();
    return saved;
  });
  if (!useMay(right)) {
    return (
      <fieldset disabled className="plain">
        <Fields {...form.fields} />
      </fieldset>
    );
  }
  return (
    <Stack component="form" onSubmit={form.submit}>
      <Unsaved when={form.changed && form.result === undefined} />
      {children}
      <Fields {...form.fields} />
      <Stack className="submit-bar" gap="xs">
        <FormFailure spec={spec} error={form.error} />
        <Group>
          <Button type="submit" loading={form.pending}>
            Save
          </Button>
          <Text role="status" size="sm">
            {form.result !== undefined && (form.result > 0 ? `Saved as revision ${form.result}.` : "Saved.")}
          </Text>
        </Group>
      </Stack>
    </Stack>
  );
}
