import { Anchor, NativeSelect, Paper, Text } from "@mantine/core";
import { Link, useSearchParams } from "react-router";
import type { Api } from "../api/client";
import { percent } from "../figures/numbers";
import { Loaded } from "../shell/Loaded";
import { useUnit } from "../unit/context";
import { useStudy } from "./useStudy";

export const SIDES: Record<Api["Side"], string> = {
  GENERATOR: "Generator",
  UNIT: "Turbine and generator",
  GRID: "Headwater to grid",
};

/** A figure that rests on a curve which no one measured says so in its very title. */
export function titleOf(title: string, { curve }: Api["Turbine"]): string {
  return `${title} (${{ PREDICTION: "predicted", ASSUMED: "assumed", MAKER: "maker's curve", FIELD_TEST: "tested" }[curve.origin]})`;
}

export function useSide(): Api["Side"] {
  const side = useSearchParams()[0].get("side");
  return useUnit().unit.turbine && (side === "UNIT" || side === "GRID") ? side : "GENERATOR";
}

export function SideChoice() {
  const [address, setAddress] = useSearchParams();
  const side = useSide();
  return (
    useUnit().unit.turbine && (
      <NativeSelect
        label="Efficiency of"
        value={side}
        data={Object.entries(SIDES).map(([value, label]) => ({ value, label }))}
        onChange={(event) => setAddress({ ...Object.fromEntries(address), side: event.currentTarget.value })}
      />
    )
  );
}

export function SideFigure({ side, analysis }: { side: Api["Side"]; analysis: Api["Analysis"] }) {
  return (
    <Loaded query={useStudy(analysis.request).query}>
      {({ result }) => (
        <Paper withBorder p="xs" role="group" aria-label={SIDES[side]}>
          <Text size="sm">{SIDES[side]}, by energy</Text>
          <Text fz={26} fw={600} lh={1.2}>
            {percent(side === "GRID" ? result.gridPct : result.unitPct)}
          </Text>
          <Text size="xs" c="dimmed">
            At all loads; {result.basis}.{" "}
            <Anchor component={Link} to="water-to-wire" inherit underline="always">
              See the losses
            </Anchor>
          </Text>
        </Paper>
      )}
    </Loaded>
  );
}
