import openapi from "../../../docs/openapi.json";
import type { Api } from "../api/client";
import { word } from "../figures/words";

interface Schema {
  $ref?: string;
  type?: string;
  format?: string;
  title?: string;
  description?: string;
  default?: string | number | boolean;
  enum?: string[];
  maxLength?: number;
  items?: Schema;
  properties?: Record<string, Schema>;
  required?: string[];
  "x-unit"?: string;
  "x-group"?: string;
  "x-rare"?: boolean;
  "x-when"?: string;
  "x-beside"?: boolean;
}

type Content = Record<string, { schema: Schema }>;

interface Operation {
  operationId: string;
  summary?: string;
  description?: string;
  /** A method's place in the engine's list. */
  "x-method"?: number;
  "x-topic"?: string;
  requestBody?: { content: Content };
  responses: Record<string, { content?: Content }>;
  parameters?: { name: string; in: string; required: boolean; schema: Schema }[];
}

const document = openapi as unknown as {
  components: { schemas: Record<string, Schema> };
  paths: Record<string, Record<string, Operation>>;
};

/** A field of an input, as the engine's record describes it. */
export type Spec = {
  name: string;
  label: string;
  required: boolean;
  help?: string;
  unit?: string;
  byDefault?: string;
  /** Starts a heading; the fields that follow belong to it. */
  group?: string;
  /** Kept out of the way until it is asked for. */
  rare?: boolean;
  /** Shown only while a neighbour has one of some values, as `kind=OPEN_CIRCUIT,LOAD`. */
  when?: string;
  /** A list of numbers that forms one table with the list before it. */
  beside?: boolean;
} & (
  | { kind: "text" | "prose" | "date" | "zone" | "switch" }
  | { kind: "number"; whole: boolean }
  | { kind: "choice"; choices: string[]; labels?: Record<string, string> }
  | { kind: "record"; schema: string; fields: Spec[] }
  | { kind: "list"; entry: Spec }
);

export type RecordSpec = Extract<Spec, { kind: "record" }>;
export type ListSpec = Extract<Spec, { kind: "list" }>;

export const isValue = (spec: Spec): boolean => spec.kind !== "record" && spec.kind !== "list";
export const isNumberList = (spec: Spec): spec is ListSpec => spec.kind === "list" && spec.entry.kind === "number";

function specOf(name: string, given: Schema, required: boolean): Spec {
  const named = given.$ref?.split("/").pop() ?? "";
  const schema = { ...document.components.schemas[named], ...given };
  const common = {
    name,
    required,
    label: schema.title ?? name,
    help: schema.description,
    unit: schema["x-unit"],
    group: schema["x-group"],
    rare: schema["x-rare"],
    when: schema["x-when"],
    beside: schema["x-beside"],
    byDefault: schema.default?.toString(),
  };
  if (schema.properties) {
    const fields = Object.entries(schema.properties).map(([field, inner]) =>
      specOf(field, inner, schema.required?.includes(field) ?? false),
    );
    return { ...common, kind: "record", schema: named, fields };
  }
  if (schema.items) {
    const entry = specOf(name, { title: common.label, "x-unit": common.unit, ...schema.items }, true);
    return { ...common, kind: "list", entry };
  }
  if (schema.enum) {
    return { ...common, kind: "choice", choices: schema.enum };
  }
  if (schema.type === "string") {
    const text = (schema.maxLength ?? 0) >= 2000 ? "prose" : "text";
    return { ...common, kind: schema.format === "time-zone" ? "zone" : schema.format === "date" ? "date" : text };
  }
  return schema.type === "boolean"
    ? { ...common, kind: "switch" }
    : { ...common, kind: "number", whole: schema.type === "integer" };
}

export function schemaSpec(schema: Schema | undefined): RecordSpec {
  return specOf("", { ...schema }, true) as RecordSpec;
}

/** The fields of one of the API's inputs. */
export function inputSpec(schema: keyof Api): RecordSpec {
  return schemaSpec({ $ref: schema });
}

export const OPERATIONS = Object.values(document.paths).flatMap((path) => Object.values(path));

/** The query parameters of one of the API's operations. */
export function querySpec(operationId: string): RecordSpec {
  const fields = (OPERATIONS.find((operation) => operation.operationId === operationId)?.parameters ?? [])
    .filter((parameter) => parameter.in === "query")
    .map((parameter) => specOf(parameter.name, parameter.schema, parameter.required));
  return { name: "", label: "", required: true, kind: "record", schema: "", fields };
}

export function only(spec: RecordSpec, ...names: string[]): RecordSpec {
  return { ...spec, fields: names.flatMap((name) => spec.fields.filter((field) => field.name === name)) };
}

export function without(spec: RecordSpec, ...names: string[]): RecordSpec {
  return { ...spec, fields: spec.fields.filter((field) => !names.includes(field.name)) };
}

/** A path such as `generator.saturation.points[2].voltageV`, in the labels of the form. */
export function pathInWords(spec: Spec, path: string): string {
  const words: string[] = [];
  let at: Spec | undefined = spec;
  for (const step of path.match(/[^.[\]]+/g) ?? []) {
    if (at?.kind === "list") {
      words.push(`no. ${Number(step) + 1}`);
      at = at.entry;
    } else {
      at = at?.kind === "record" ? at.fields.find((field) => field.name === step) : undefined;
      words.push(at?.label ?? step);
    }
  }
  return words.join(" › ");
}

const LABELS = new Map<string, string>([
  ...Object.values(document.components.schemas)
    .flatMap((schema) => Object.entries(schema.properties ?? {}))
    .flatMap(([name, { title }]) => (title ? [[name, title] as const] : [])),
  ...querySpec("importHistory").fields.map(({ name, label }) => [name, label] as const),
]);

const CONSTANTS = new Set(Object.values(document.components.schemas).flatMap((schema) => schema.enum ?? []));

/** The service names fields and choices as a program writes them. This puts words in, outside quotes of the user's text. */
export function inWords(message: string): string {
  const spoken = (found: string) =>
    found.length > 3 && found !== "JSON" && CONSTANTS.has(found)
      ? word(found).replace(/^.(?=[a-z])/, (first) => first.toLowerCase())
      : found;
  return message
    .replace(/"[^"]*"|\b[A-Z][A-Z_\d]+\b/g, spoken)
    .replace(
      /"[^"]*"|\b(?:[a-z]+\.)*([a-z]+[A-Z\d]\w*|(?<=[Ss]et )[a-z]+(?= to |=)|[a-z]+(?==))(=?)/g,
      (found: string, name: string | undefined, equals: string) => {
        const label = LABELS.get(name ?? "");
        return label === undefined ? found : `“${label}”${equals && " = "}`;
      },
    );
}

/** The same input, with each field of one name changed, however deep it lies. */
export function changing<S extends Spec>(spec: S, name: string, change: (field: Spec) => Spec): S {
  if (spec.kind === "list") {
    return { ...spec, entry: changing(spec.entry, name, change) };
  }
  return spec.kind === "record"
    ? {
        ...spec,
        fields: spec.fields.map((field) => (field.name === name ? change(field) : changing(field, name, change))),
      }
    : spec;
}
