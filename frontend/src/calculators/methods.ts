import type { ComponentType } from "react";
import { answer, api, rawBody } from "../api/client";
import { OPERATIONS, type RecordSpec, type Spec, schemaSpec } from "../form/spec";

export interface ViewProps<Result, Input = unknown> {
  result: Result;
  input: Input;
}

export interface Method {
  name: string;
  topic: string;
  title: string;
  summary: string;
  input: RecordSpec;
  result: RecordSpec;
  givesLosses: boolean;
  /** The tables and plots of its own, from the file in results/ that has its name. */
  View?: ComponentType<ViewProps<unknown>>;
}

const VIEWS = import.meta.glob<Method["View"]>("./results/*.tsx", { eager: true, import: "View" });

const JSON_TYPE = "application/json";

/** The engine's methods, as the API's description lists them. */
export const METHODS: Method[] = OPERATIONS.filter((operation) => operation["x-method"])
  .toSorted((a, b) => (a["x-method"] ?? 0) - (b["x-method"] ?? 0))
  .map(({ operationId: name, summary = "", description = "", requestBody, responses, "x-topic": topic = "" }) => ({
    name,
    topic,
    title: summary,
    summary: description,
    input: schemaSpec(requestBody?.content[JSON_TYPE]?.schema),
    result: schemaSpec(responses["200"]?.content?.[JSON_TYPE]?.schema),
    givesLosses: OPERATIONS.some(({ operationId }) => operationId === `adopt-${name}`),
    View: VIEWS[`./results/${name}.tsx`],
  }));

/** All methods are called alike, so one method's route lends its types to the others. */
export function calculate({ name }: Method, input: unknown): Promise<{ warnings: string[] }> {
  return answer(
    api.POST(`/api/v1/calculations/${name}` as "/api/v1/calculations/calorimetric", { body: input as never }),
  );
}

export function adopt(
  { name }: Method,
  input: unknown,
  unit: string,
  query: { note?: string; revision?: number; dryRun?: boolean },
) {
  const route = `/api/v1/units/{unit}/losses/${name}` as "/api/v1/units/{unit}/losses/calorimetric";
  return answer(api.POST(route, { params: { path: { unit }, query }, body: input as never }));
}

export function toWorkbook({ name: method }: Method, input: unknown): Promise<Blob> {
  const body = rawBody(new Blob([JSON.stringify(input)]));
  return answer(
    api.POST("/api/v1/calculations/{method}/workbook", { params: { path: { method } }, parseAs: "blob", ...body }),
  );
}

export function fromWorkbook({ name: method }: Method, file: File): Promise<unknown> {
  return answer(api.POST("/api/v1/calculations/{method}/input", { params: { path: { method } }, ...rawBody(file) }));
}

/** The fields of a method's test points, if it has any. */
export function pointFields({ input }: Method): Spec[] {
  const points = input.fields.find(({ name }) => name === "points");
  return points?.kind === "list" && points.entry.kind === "record" ? points.entry.fields : [];
}
