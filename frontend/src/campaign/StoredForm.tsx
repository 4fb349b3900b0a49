import { Button, Group, Stack, Text } from "@mantine/core";
import { type ReactNode, useState } from "react";
import type { Draft } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import type { RecordSpec } from "../form/spec";
import { Unsaved } from "../form/Unsaved";
import { useForm } from "../form/useForm";
import { useRefresh } from "./queries";

interface Props<Input> {
  spec: RecordSpec;
  draft: Draft;
  revision: number | undefined;
  /** Takes the revision that the form began from, so that a colleague's newer one is not overwritten. */
  save: (input: Input, revision: number) => Promise<{ revision?: number }>;
  children?: ReactNode;
}

/** A form for one part of a campaign. What was typed stays until it is saved. */
export function StoredForm<Input>({ spec, draft, revision = 0, save, children }: Props<Input>) {
  const refresh = useRefresh();
  const [base, setBase] = useState(revision);
  const form = useForm(spec, draft, async (input: Input) => {
    const saved = (await save(input, base)).revision ?? 0;
    setBase(saved);
    await refresh();
    return saved;
  });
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
            {form.result !== undefined && `Saved as revision ${form.result}.`}
          </Text>
        </Group>
      </Stack>
    </Stack>
  );
}
