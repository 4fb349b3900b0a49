import { SimpleGrid } from "@mantine/core";
import type { Api } from "../../api/client";
import { decimalsFor } from "../../figures/numbers";
import { LOSS_KINDS } from "../../figures/words";
import { type Column, DataTable } from "../../table/DataTable";
import { LawChart } from "../LawChart";
import type { ViewProps } from "../methods";
import { Thermograms } from "../surfaces";

export function View({ result, input }: ViewProps<Api["Calorimetric"], Api["CalorimetricInput"]>) {
  const { runs, onLoad } = result;
  const kw = {
    unit: "kW",
    decimals: decimalsFor(
      runs.map((run) => run.totalKw),
      5,
    ),
  };
  const separate = LOSS_KINDS.map(
    ([kind, label]): Column<Api["LoadTotal"]> => ({ label, ...kw, value: (load) => load.separate?.[`${kind}Kw`] }),
  );
  return (
    <>
      {onLoad.length > 0 && (
        <DataTable
          title="Total on load"
          rows={onLoad}
          columns={[
            { label: "Run", value: (load) => load.name },
            { label: "Active power", unit: "MW", value: (load) => load.activePowerMw },
            { label: "Loss from its heat", ...kw, value: (load) => load.totalKw },
            { label: "Sum of the separate losses", ...kw, value: (load) => load.separate?.totalKw },
            { label: "Difference", ...kw, value: (load) => load.differenceKw },
            { label: "Efficiency from its heat", unit: "%", decimals: 2, value: (load) => load.efficiencyPct },
            { label: "Efficiency from the sum", unit: "%", decimals: 2, value: (load) => load.separateEfficiencyPct },
          ]}
        />
      )}
      {onLoad.some((load) => load.separate) && (
        <DataTable
          title="Separate losses on load"
          rows={onLoad}
          columns={[
            { label: "Run", value: (load) => load.name },
            ...separate.filter(({ value }) => onLoad.some(value)),
          ]}
        />
      )}
      <DataTable
        title="Heat of each run"
        rows={runs}
        columns={[
          { label: "Run", value: (run) => run.name },
          { label: "Coolants", ...kw, value: (run) => run.coolantKw },
          { label: "Surfaces", ...kw, value: (run) => run.surfaceKw },
          { label: "Both", ...kw, value: (run) => run.totalKw },
          { label: "Stator copper in it", ...kw, value: (run) => run.statorCopperKw },
          { label: "Rotor copper in it", ...kw, value: (run) => run.rotorCopperKw },
          { label: "Bearings, the generator's part", ...kw, value: (run) => run.bearingKw },
        ]}
      />
      <SimpleGrid cols={{ base: 1, md: 2 }} spacing="xl">
        <Series law={result.core} title="Core loss" quantity="Voltage (kV)" />
        <Series law={result.stray} title="Stray-load loss" quantity="Stator current (A)" />
      </SimpleGrid>
      {runs.map((run, i) => (
        <Thermograms
          key={run.name}
          surfaces={input.runs[i]?.surfaces ?? []}
          losses={run.surfaces}
          of={`${run.name}, `}
        />
      ))}
    </>
  );
}

function Series({ law, title, quantity }: { law?: Api["SquareLaw"]; title: string; quantity: string }) {
  const at = law?.at;
  return (
    law &&
    at !== undefined && (
      <LawChart
        title={title}
        quantity={quantity}
        loss="Loss (kW)"
        readings={law.runs.map((run) => [run.reading ?? at, run.remainderKw])}
        law={{ atZero: 0, at, lossKw: law.lossKw }}
      />
    )
  );
}
