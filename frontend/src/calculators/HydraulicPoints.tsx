import { Alert, Text } from "@mantine/core";
import type { Api } from "../api/client";
import { fixed, significant } from "../figures/numbers";
import { type Column, DataTable } from "../table/DataTable";
import { EfficiencyChart, plusMinusOf } from "./EfficiencyChart";

type Result = Api["TurbineEfficiency"] | Api["Thermodynamic"];
type Point = Partial<Api["TestedPoint"] & Api["RunnerPoint"]>;

/** The points and curve of a turbine or pump test. */
export function HydraulicPoints({ result, input }: { result: Result; input: { mode?: Api["HydraulicMode"] } }) {
  const relative = "relative" in result && result.relative;
  const figure = relative ? "relativeEfficiencyPct" : "efficiencyPct";
  const quantity = relative ? "Relative efficiency" : "Efficiency";
  const curves = relative ? result.relativeCurves : result.curves;
  const rows = result.points.map((point: Point, i) => ({
    ...point,
    at: point.curveAt,
    efficiencyPct: point[figure],
    plusMinus: plusMinusOf(result, `points[${i}].${figure}`),
    converted: point.atSpecifiedHead ?? point.atSpecifiedSpeed,
  }));
  const columns: Column<(typeof rows)[number]>[] = [
    { label: "Point", value: (row) => row.name },
    { label: quantity, unit: "%", decimals: 2, value: (row) => row.efficiencyPct },
    { label: "± at 95 %", unit: "points", decimals: 2, value: (row) => row.plusMinus },
    { label: "Hydraulic efficiency", unit: "%", decimals: 2, value: (row) => row.hydraulicEfficiencyPct },
    { label: "Net head", unit: "m", decimals: 2, value: (row) => row.netHeadM },
    { label: "Discharge", unit: "m³/s", value: (row) => row.dischargeM3s },
    { label: "Shaft power", unit: "MW", value: (row) => row.shaftPowerMw },
    { label: "Head, converted", unit: "m", decimals: 2, value: (row) => row.converted?.netHeadM },
    { label: "Discharge, converted", unit: "m³/s", value: (row) => row.converted?.dischargeM3s },
    { label: "Shaft power, converted", unit: "MW", value: (row) => row.converted?.shaftPowerMw },
  ];
  const pump = input.mode === "PUMP";
  const converted = rows.some((row) => row.converted) ? ", at the specified conditions" : "";
  return (
    <>
      {relative && (
        <Alert color="yellow" role="note" p="xs" title="Relative efficiency only">
          The index is not calibrated. The best point counts as 100 %, and the machine's true efficiency is unknown.
        </Alert>
      )}
      <EfficiencyChart
        title={`${quantity} curve`}
        axis={pump ? `Head${converted} (m)` : `Shaft power${converted} (MW)`}
        quantity={relative ? "Relative efficiency (% of the best point)" : undefined}
        curves={curves}
        points={rows}
      />
      {curves.map(({ name, leastSquares, peakPct, peakAt, randomUncertaintyPoints }) => (
        <Text key={name} size="sm">
          {name}: {leastSquares ? "a least-squares cubic" : "a monotone cubic through the points"}, with a{" "}
          {relative && "relative "}peak of {fixed(peakPct, 2)} % at {significant(peakAt, 3)} {pump ? "m" : "MW"}.
          {randomUncertaintyPoints !== undefined &&
            ` Its random uncertainty is ±${significant(randomUncertaintyPoints, 2)} points (CEA 11 d).`}
        </Text>
      ))}
      <DataTable
        title="Points"
        rows={rows}
        columns={columns.filter(({ value }) => rows.some((row) => value(row) !== undefined))}
      />
    </>
  );
}
