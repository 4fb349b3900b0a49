import type { Api } from "../../api/client";
import { word } from "../../figures/words";
import { DataTable } from "../../table/DataTable";

export function View({ result }: { result: Api["Sharing"] }) {
  return (
    <DataTable
      title="Best sharing"
      rows={result.units}
      columns={[
        { label: "Unit", value: (unit) => unit.name },
        { label: "State", value: (unit) => word(unit.state) },
        { label: "Active power", unit: "MW", value: (unit) => unit.activePowerMw },
        { label: "Reactive power", unit: "Mvar", decimals: 1, value: (unit) => unit.reactivePowerMvar },
        { label: "Discharge", unit: "m³/s", value: (unit) => unit.dischargeM3s },
        { label: "Headwater to grid", unit: "%", decimals: 1, value: (unit) => unit.efficiencyPct },
        { label: "Rests on", value: (unit) => unit.basis },
      ]}
    />
  );
}
