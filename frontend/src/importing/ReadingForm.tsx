import type { Api } from "../api/client";
import { Fields } from "../form/Fields";
import { only, querySpec, type Spec } from "../form/spec";
import type { FieldProps } from "../form/ValueField";

const GROUPS: Record<string, string[]> = {
  Columns: ["time", "timeOfDay", "active", "reactive", "voltage", "head"],
  "Units and signs": [
    "activeUnit",
    "reactiveUnit",
    "voltageUnit",
    "headUnit",
    "decimalMark",
    "sign",
    "reactiveSign",
    "powerFactor",
    "phaseVoltage",
  ],
  Time: ["timeZone", "dateOrder", "stamp", "stepSeconds"],
  "The file": ["sheet", "rowsOf", "tagColumn", "valueColumn", "quality", "goodQuality", "encoding"],
};
const NEEDED = ["time", "active", "tagColumn", "valueColumn"];
const OPTIONAL = ["timeOfDay", "reactive", "voltage", "head", "quality"];

export const OPTIONS = only(querySpec("importHistory"), ...Object.values(GROUPS).flat());

interface Props extends Omit<FieldProps, "spec"> {
  columns: string[];
  report: Api["ImportReport"] | undefined;
  disabled: boolean;
}

/** The options of an import. One that is left empty shows how the service read the file. */
export function ReadingForm({ columns, report, disabled, ...field }: Props) {
  const asRead = new Map<string, unknown>(Object.entries({ ...report, ...report?.reading }));
  const fields = OPTIONS.fields.map((spec): Spec => {
    const group = Object.keys(GROUPS).find((name) => GROUPS[name]?.[0] === spec.name);
    const rare = GROUPS["The file"]?.includes(spec.name);
    const shown = {
      ...spec,
      rare,
      group: rare ? undefined : group,
      byDefault: asRead.get(spec.name)?.toString() ?? spec.byDefault,
    };
    const optional = OPTIONAL.includes(spec.name);
    return optional || NEEDED.includes(spec.name)
      ? {
          ...shown,
          help: undefined,
          kind: "choice",
          labels: {},
          choices: [...new Set([...columns, ...(optional ? ["none"] : [])])],
        }
      : shown;
  });
  return (
    <fieldset disabled={disabled} aria-label="How the file is read" className="plain">
      <Fields spec={{ ...OPTIONS, fields }} {...field} />
    </fieldset>
  );
}
