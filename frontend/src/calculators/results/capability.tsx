import type { Api } from "../../api/client";
import { CapabilityTables } from "../../curves/CapabilityTab";
import { short } from "../../figures/numbers";
import { MapChart } from "../../map/MapChart";
import type { ViewProps } from "../methods";

export function View({ result }: ViewProps<Api["Capability"]>) {
  return (
    <>
      <div style={{ maxWidth: 900 }}>
        <MapChart
          title="Capability chart"
          about={`at ${short(result.voltageKv)} kV`}
          content={{ regions: result.regions, markers: [] }}
        />
      </div>
      <CapabilityTables capability={result} />
    </>
  );
}
