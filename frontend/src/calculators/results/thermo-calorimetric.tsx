import type { Api } from "../../api/client";
import { DataTable } from "../../table/DataTable";
import { EfficiencyChart, plusMinusOf } from "../EfficiencyChart";
import type { ViewProps } from "../methods";

const PCT = { unit: "%", decimals: 2 };
const POINTS = { unit: "points", decimals: 2 };

export function View({ result }: ViewProps<Api["ThermoCalorimetric"]>) {
  const rows = result.points.map((point, i) => ({
    ...point,
    at: point.electricalPowerMw,
    efficiencyPct: point.unitEfficiencyPct,
    plusMinus: plusMinusOf(result, `points[${i}].unitEfficiencyPct`),
  }));
  const both = result.sideBySide.map((pair, i) => ({
    ...pair,
    plusMinus: plusMinusOf(result, `sideBySide[${i}].generatorEfficiencyPct`),
  }));
  return (
    <>
      <EfficiencyChart
        title="Efficiency, water to wire"
        axis="Electrical power (MW)"
        curves={result.curves}
        points={rows}
      />
      <DataTable
        title="Points"
        rows={rows}
        columns={[
          { label: "Point", value: (row) => row.name },
          { label: "Electrical power", unit: "MW", value: (row) => row.at },
          { label: "Efficiency, water to wire", ...PCT, value: (row) => row.efficiencyPct },
          { label: "± at 95 %", ...POINTS, value: (row) => row.plusMinus },
          { label: "Net head", unit: "m", decimals: 2, value: (row) => row.netHeadM },
          { label: "Discharge", unit: "m³/s", value: (row) => row.dischargeM3s },
        ]}
      />
      {both.length > 0 && (
        <DataTable
          title="Both methods, side by side"
          rows={both}
          columns={[
            { label: "Electrical power", unit: "MW", value: (row) => row.electricalPowerMw },
            { label: "Unit, thermo-calorimetric", ...PCT, value: (row) => row.unitEfficiencyPct },
            { label: "Unit, thermodynamic", ...PCT, value: (row) => row.thermodynamicPct },
            { label: "Difference", ...POINTS, value: (row) => row.differencePoints },
            { label: "Turbine, thermodynamic", ...PCT, value: (row) => row.turbineEfficiencyPct },
            { label: "Generator, implied", ...PCT, value: (row) => row.generatorEfficiencyPct },
            { label: "± at 95 %", ...POINTS, value: (row) => row.plusMinus },
          ]}
        />
      )}
    </>
  );
}
