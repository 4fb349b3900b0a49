import type { Api } from "../api/client";
import type { Spec } from "./spec";
import { readNumber } from "./typedNumber";

/** What has been typed into a form: an input's shape, with text at each leaf. A missing part is an empty one. */
export type Draft = string | undefined | Draft[] | { [field: string]: Draft };

export function draftOf(value: unknown): Draft {
  if (Array.isArray(value)) {
    return value.map(draftOf);
  }
  if (typeof value === "object" && value !== null) {
    return Object.fromEntries(Object.entries(value).map(([field, inner]) => [field, draftOf(inner)]));
  }
  return value === undefined || value === null ? undefined : String(value);
}

export const textOf = (draft: Draft): string => (typeof draft === "string" ? draft : "");
export const entriesOf = (draft: Draft): Draft[] => (Array.isArray(draft) ? draft : []);
export const fieldsOf = (draft: Draft): Record<string, Draft> =>
  typeof draft === "object" && !Array.isArray(draft) ? draft : {};

export const under = (path: string, field: string): string => (path === "" ? field : `${path}.${field}`);

export function isBlank(draft: Draft): boolean {
  return typeof draft === "object" ? Object.values(draft).every(isBlank) : textOf(draft).trim() === "";
}

/**
 * Drops blank rows, so that a row's place in the form is its place in what is sent. A list of numbers loses only those
 * at its end: it may stand beside another, whose rows must stay level with it.
 */
export function withoutBlankRows(draft: Draft): Draft {
  if (Array.isArray(draft)) {
    return draft.some((entry) => typeof entry === "object")
      ? draft.filter((entry) => !isBlank(entry)).map(withoutBlankRows)
      : draft.slice(0, draft.findLastIndex((entry) => !isBlank(entry)) + 1);
  }
  return typeof draft === "object"
    ? Object.fromEntries(Object.entries(draft).map(([field, inner]) => [field, withoutBlankRows(inner)]))
    : draft;
}

const MOST_FAULTS = 50;

/** The input that a draft stands for. Only what cannot be sent is a fault here: the service checks the rest. */
export function readDraft(spec: Spec, draft: Draft): { value: unknown; faults: Api["Fault"][] } {
  const faults: Api["Fault"][] = [];

  function read(at: Spec, typed: Draft, path: string): unknown {
    if (isBlank(typed) && !(at.required && at.kind === "record")) {
      if (at.required && faults.length < MOST_FAULTS) {
        faults.push({ field: path, message: at.kind === "list" ? "Give at least one row." : "This is required." });
      }
      return undefined;
    }
    switch (at.kind) {
      case "record":
        return Object.fromEntries(
          at.fields.map((field) => [field.name, read(field, fieldsOf(typed)[field.name], under(path, field.name))]),
        );
      case "list":
        return entriesOf(typed).map((entry, i) => read(at.entry, entry, `${path}[${i}]`));
      case "switch":
        return typed === "true";
      case "number": {
        const number = readNumber(at.unit === "%" ? textOf(typed).replace(/%\s*$/, "") : textOf(typed));
        if (typeof number !== "number" && faults.length < MOST_FAULTS) {
          faults.push({ field: path, message: number.fault });
        }
        return typeof number === "number" ? number : typed;
      }
      default:
        return textOf(typed).trim();
    }
  }

  return { value: read(spec, draft, ""), faults };
}
