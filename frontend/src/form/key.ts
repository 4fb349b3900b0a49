import { Refusal } from "../api/client";
import { type Draft, fieldsOf, textOf } from "./draft";
import type { RecordSpec } from "./spec";

/** A key that follows from a name, for users who do not care to choose one. Empty if the name has no Latin letters. */
function keyFrom(name: string): string {
  const plain = name.normalize("NFKD").replace(/\p{M}/gu, "").toLowerCase();
  return (plain.match(/[a-z\d]+/g) ?? []).join("-").slice(0, 64);
}

/** The key as typed, or else the one that follows from the name. */
export function chosenKey(input: { key?: string; name: string }): string {
  const key = input.key ?? keyFrom(input.name);
  if (!/^[A-Za-z\d][\w.-]{0,63}$/.test(key)) {
    const message = "Use 1 to 64 letters (a to z), digits, dots, hyphens or underscores, from a letter or digit on.";
    throw new Refusal({ detail: message, errors: [{ field: "key", message }] });
  }
  return key;
}

/** An input's key field, as a form for something new shows it. */
export function withKeyFrom(spec: RecordSpec, draft: Draft): RecordSpec {
  const help = "Names it in addresses and the API, for good.";
  const byDefault = keyFrom(textOf(fieldsOf(draft).name));
  return {
    ...spec,
    fields: spec.fields.map((field) => (field.name === "key" ? { ...field, help, byDefault } : field)),
  };
}
