import { Anchor } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import { Link } from "react-router";
import { allPages, answer, api } from "../api/client";
import { moment, period } from "../figures/times";
import { Loaded } from "../shell/Loaded";
import { Empty } from "../shell/notices";
import { FromHistory } from "../shell/subject";
import { DataTable } from "../table/DataTable";
import { useUnit } from "../unit/context";
import { changesInWords } from "./AnalysisStatus";

export function AnalysesTab() {
  const { unit, plant } = useUnit();
  const path = { unit: unit.key };
  const analyses = useQuery({
    queryKey: ["analyses", unit.key],
    queryFn: () => allPages((query) => answer(api.GET("/api/v1/units/{unit}/analyses", { params: { path, query } }))),
  });
  return (
    <Loaded query={analyses}>
      {(rows) =>
        rows.length === 0 ? (
          <Empty text="Nothing has been analysed yet. Each analysis is kept here, with what it was computed from." />
        ) : (
          <FromHistory simulated={rows.some((row) => row.origin.simulated)}>
            <DataTable
              title="Analyses"
              rows={rows}
              columns={[
                { label: "Run", value: (row) => moment(row.createdAt, plant.timeZone) },
                {
                  label: "Period",
                  value: (row) => period(row, row.origin.timeZone),
                  show: (row) => (
                    <Anchor component={Link} to={`/units/${unit.key}?analysis=${row.id}`} inherit>
                      {period(row, row.origin.timeZone)}
                    </Anchor>
                  ),
                },
                { label: "Least power", unit: "pu", decimals: 2, value: (row) => row.request.minPowerPu },
                { label: "By energy", unit: "%", decimals: 2, value: (row) => row.efficiency.energyWeightedPct },
                { label: "By time", unit: "%", decimals: 2, value: (row) => row.efficiency.timeWeightedPct },
                { label: "Energy lost", unit: "MWh", value: (row) => row.energy.lossMwh },
                { label: "Nameplate", unit: "revision", decimals: 0, value: (row) => row.origin.unitRevision },
                { label: "Version", value: (row) => row.origin.engineVersion },
                {
                  label: "State",
                  value: (row) => (row.current ? "Current" : `Out of date: ${changesInWords(row.changes)}`),
                },
              ]}
            />
          </FromHistory>
        )
      }
    </Loaded>
  );
}
