import { Text } from "@mantine/core";
import type { Api } from "../api/client";
import { decimalsFor, percent } from "../figures/numbers";
import { LOSS_KINDS, word } from "../figures/words";
import { type Column, DataTable } from "../table/DataTable";

type Point = Api["OperatingPoint"];

export function PointTable({
  result,
  input,
}: {
  result: Api["OperatingPoints"];
  input: { points: Api["TenderPoint"][] };
}) {
  const { points, weightedEfficiencyPct } = result;
  const decimals = decimalsFor(points.map((point) => point.losses.totalKw));
  const losses = LOSS_KINDS.map(
    ([kind, label]): Column<Point> => ({ label, unit: "kW", decimals, value: (point) => point.losses[`${kind}Kw`] }),
  );
  const inAmperes = points.every((point) => point.fieldCurrentA !== undefined);
  return (
    <>
      {weightedEfficiencyPct !== undefined && (
        <Text size="lg">
          Weighted efficiency: <b>{percent(weightedEfficiencyPct)}</b>
        </Text>
      )}
      <DataTable
        title="Operating points"
        rows={points}
        columns={[
          { label: "P", unit: "MW", value: (point) => point.activePowerMw },
          { label: "Q", unit: "Mvar", value: (point) => point.reactivePowerMvar },
          { label: "V", unit: "kV", value: (point) => point.voltageKv },
          { label: "Weight", unit: "", value: (point) => input.points[points.indexOf(point)]?.weight },
          { label: "Weighted efficiency", unit: "%", value: () => weightedEfficiencyPct, csvOnly: true },
          { label: "Efficiency", unit: "%", decimals: 2, value: (point) => point.efficiencyPct },
          { label: "Stator current", unit: "A", value: (point) => point.statorCurrentA },
          {
            label: "Field current",
            unit: inAmperes ? "A" : "pu",
            value: (point) => point.fieldCurrentA ?? point.fieldCurrentPu,
          },
          { label: "Load angle", unit: "°", decimals: 1, value: (point) => point.loadAngleDeg },
          { label: "All losses", unit: "kW", decimals, value: (point) => point.losses.totalKw },
          ...losses.filter(({ value }) => points.some(value)),
          { label: "Limits passed", value: (point) => point.limitsExceeded.map(word).join(", ") || undefined },
        ]}
      />
    </>
  );
}
