import { useMutation } from "@tanstack/react-query";
import { type SyntheticEvent, useState } from "react";
import { faultsOf, Refusal } from "../api/client";
import { type Draft, readDraft, withoutBlankRows } from "./draft";
import type { RecordSpec } from "./spec";

export function onSubmit(submit: () => void): (event: SyntheticEvent) => void {
  return (event) => {
    event.preventDefault();
    // React passes the event of a form in a dialog on to the form that opened the dialog.
    event.stopPropagation();
    submit();
  };
}

/** A form's draft, and its sending. What was typed stays, whatever the answer. */
export function useForm<Input, Result>(spec: RecordSpec, initial: Draft, send: (input: Input) => Promise<Result>) {
  const [draft, setDraft] = useState(initial);
  const [first] = useState(draft);
  const sending = useMutation({
    mutationFn: async (sent: Draft) => {
      const { value, faults } = readDraft(spec, sent);
      if (faults.length > 0) {
        throw new Refusal({ detail: "Some fields need correcting.", errors: faults });
      }
      return send(value as Input);
    },
  });
  return {
    draft,
    setDraft,
    changed: draft !== first,
    /** Starts again from another draft, without the last answer's faults. */
    reset(other: Draft) {
      sending.reset();
      setDraft(other);
    },
    /** Absent once the draft has changed: a result is never shown beside input that did not give it. */
    result: sending.variables === draft ? sending.data : undefined,
    error: sending.error,
    pending: sending.isPending,
    fields: { spec, draft, onChange: setDraft, faults: faultsOf(sending.error) },
    submit: onSubmit(() => {
      const tidied = withoutBlankRows(draft);
      setDraft(tidied);
      sending.mutate(tidied);
    }),
  };
}
