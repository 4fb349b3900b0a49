import { SimpleGrid, Stack } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import type { Api } from "../api/client";
import { Chart } from "../chart/Chart";
import { decimalsFor, fixed } from "../figures/numbers";
import { period } from "../figures/times";
import { LOSS_KINDS } from "../figures/words";
import { Warnings } from "../shell/notices";
import { FromResult } from "../shell/subject";
import { INK } from "../shell/theme";

import { AnalysisStatus } from "./AnalysisStatus";
import { Cycle } from "./Cycle";
import { MonthChart, MonthTables } from "./months";
import { PeriodForm } from "./PeriodForm";
import { useAnalysis } from "./useAnalysis";

export function LossesTab() {
  const state = useAnalysis();
  const { analysis } = state;
  return (
    <Stack>
      <PeriodForm {...state} />
      <AnalysisStatus {...state} />
      {analysis && (
        <FromResult result={analysis}>
          <Warnings warnings={analysis.warnings} />
          <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
            <KindChart analysis={analysis} />
            <MonthChart analysis={analysis} />
          </SimpleGrid>
          <MonthTables analysis={analysis} />
          {analysis.hours.motoring > 0 && analysis.hours.generating > 0 && (
            <Cycle key={analysis.id} analysis={analysis.id} />
          )}
        </FromResult>
      )}
    </Stack>
  );
}

function KindChart({ analysis }: { analysis: Api["Analysis"] }) {
  const { losses, lossMwh } = analysis.energy;
  const kinds = LOSS_KINDS.map(([kind, label]) => ({ label, mwh: losses[`${kind}Mwh`] })).filter(({ mwh }) => mwh > 0);
  const decimals = decimalsFor(kinds.map(({ mwh }) => mwh));
  return (
    <Chart
      title="Energy lost, by kind"
      about={period(analysis, analysis.origin.timeZone)}
      plot={{
        height: 340,
        marginLeft: 120,
        marginRight: 104,
        x: { label: "Energy lost (MWh)", ticks: 5 },
        y: { type: "band", label: null, tickSize: 0 },
        marks: [
          Plot.barX(kinds, { x: "mwh", y: "label", fill: INK.accent, sort: { y: "-x" } }),
          Plot.text(kinds, {
            x: "mwh",
            y: "label",
            text: ({ mwh }: { mwh: number }) => `${fixed(mwh, decimals)} (${fixed((100 * mwh) / lossMwh, 1)} %)`,
            textAnchor: "start",
            dx: 5,
          }),
        ],
      }}
    />
  );
}
