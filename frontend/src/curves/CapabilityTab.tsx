import { Anchor, Group, Text } from "@mantine/core";
import { type Api, answer, api } from "../api/client";
import { decimalsFor, short } from "../figures/numbers";
import { word } from "../figures/words";
import { DataTable } from "../table/DataTable";
import { useUnit } from "../unit/context";
import { CurveTab } from "./CurveTab";

export function CapabilityTab() {
  const { unit } = useUnit();
  return (
    <CurveTab name="capability" read={(params) => answer(api.GET("/api/v1/units/{unit}/capability", { params }))}>
      {(capability) => (
        <>
          <CapabilityTables capability={capability} />
          <Group>
            <Text size="sm">For grid and dispatch models:</Text>
            {Object.entries({ capability: "Capability curve", "loss-table": "Loss table" }).map(([file, label]) => (
              <Anchor
                key={file}
                size="sm"
                href={`/api/v1/units/${unit.key}/${file}.csv?voltageKv=${capability.voltageKv}`}
                download
              >
                {label} (CSV)
              </Anchor>
            ))}
          </Group>
        </>
      )}
    </CurveTab>
  );
}

export function CapabilityTables({ capability }: { capability: Api["Capability"] }) {
  const decimals = decimalsFor(capability.ranges.map((range) => range.activePowerMw));
  const limit = (end: Api["Limit"] | undefined, { unreachableBy }: Api["ReactiveRange"]) =>
    unreachableBy ? `Out of reach: ${word(unreachableBy).toLowerCase()}` : end && word(end);
  return (
    <div className="beside">
      <DataTable
        title={`Reactive range at ${short(capability.voltageKv)} kV`}
        rows={capability.ranges}
        columns={[
          { label: "Active power", unit: "MW", decimals, value: (row) => row.activePowerMw },
          { label: "Least reactive power", unit: "Mvar", decimals, value: (row) => row.minReactivePowerMvar },
          { label: "Lower limit", value: (row) => limit(row.minLimit, row) },
          { label: "Greatest reactive power", unit: "Mvar", decimals, value: (row) => row.maxReactivePowerMvar },
          { label: "Upper limit", value: (row) => limit(row.maxLimit, row) },
        ]}
      />
      <DataTable
        title="Short overload"
        rows={capability.overloads}
        columns={[
          { label: "Stator current", unit: "pu", decimals: 2, value: (row) => row.statorCurrentPu },
          { label: "Stator current", unit: "A", value: (row) => row.statorCurrentA },
          { label: "For at most", unit: "s", decimals: 0, value: (row) => row.seconds },
        ]}
      />
    </div>
  );
}
