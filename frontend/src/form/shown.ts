import { useState } from "react";
import type { Api } from "../api/client";
import { type Draft, fieldsOf, isBlank, textOf } from "./draft";
import type { Spec } from "./spec";

/** Whether a field has a meaning beside the values of its neighbours. */
export function applies({ when }: Spec, neighbours: Spec[], record: Draft): boolean {
  const [name = "", values] = when?.split("=") ?? [];
  const value = textOf(fieldsOf(record)[name]) || neighbours.find((field) => field.name === name)?.byDefault;
  return values === undefined || values.split(",").includes(value ?? "");
}

export function hasFault(faults: Api["Fault"][], path: string): boolean {
  return faults.some(({ field }) => field === path || field.startsWith(`${path}.`) || field.startsWith(`${path}[`));
}

/**
 * Which of some records' fields to show. One that holds a value or a fault always shows, and stays once it has. `more`
 * is the control for the rare ones, if any are hidden.
 */
export function useShown(fields: Spec[], records: Draft[], atFault: (field: Spec) => boolean) {
  const [all, setAll] = useState(false);
  const [kept, setKept] = useState<string[]>([]);
  const needed = (field: Spec) => records.some((record) => !isBlank(fieldsOf(record)[field.name])) || atFault(field);
  const meaningful = (field: Spec) => records.some((record) => applies(field, fields, record));
  const newlyKept = fields.filter((field) => field.rare && !kept.includes(field.name) && needed(field));
  if (newlyKept.length > 0) {
    setKept([...kept, ...newlyKept.map(({ name }) => name)]);
  }
  const shown = fields.filter(
    (field) => needed(field) || (meaningful(field) && (!field.rare || all || kept.includes(field.name))),
  );
  const hidden = fields.filter((field) => meaningful(field) && !shown.includes(field));
  return {
    shown,
    more: hidden.length > 0 ? { labels: hidden.map(({ label }) => label), show: () => setAll(true) } : undefined,
  };
}
