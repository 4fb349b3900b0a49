import { Divider, Paper, Text } from "@mantine/core";
import { useThrottledValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type Api, answer, api } from "../api/client";
import { decimalsFor, fixed, percent, short, significant } from "../figures/numbers";
import { LOSS_KINDS, word } from "../figures/words";
import { type Fact, Facts } from "../table/Facts";

interface Props {
  generator: Api["Generator"];
  load: Api["Load"];
}

/** The machine at the load under the pointer, from the engine. It names the load that its figures belong to. */
export function Readout({ generator, load }: Props) {
  const asked = useThrottledValue(JSON.stringify(load), 120);
  const { data, error } = useQuery({
    queryKey: ["operating-point", generator, asked],
    queryFn: () => {
      const points: Api["Load"][] = [JSON.parse(asked)];
      return answer(api.POST("/api/v1/calculations/operating-points", { body: { generator, points } }));
    },
    placeholderData: keepPreviousData,
  });
  const point = data?.points[0];
  return (
    (point || error) && (
      <Paper role="group" aria-label="At the pointer" withBorder shadow="sm" p="xs" w={216}>
        {point ? <Point point={point} /> : <Text size="xs">There are no figures for this load.</Text>}
      </Paper>
    )
  );
}

function Point({ point }: { point: Api["OperatingPoint"] }) {
  const { losses, fieldCurrentA } = point;
  const kw = (value: number) => `${fixed(value, decimalsFor([losses.totalKw]))} kW`;
  return (
    <>
      <Text size="sm" fw={600}>
        {short(point.activePowerMw)} MW, {short(point.reactivePowerMvar)} Mvar
      </Text>
      <Facts
        size="xs"
        facts={[
          ["Efficiency", <b key="figure">{percent(point.efficiencyPct)}</b>],
          ["Stator current", `${significant(point.statorCurrentA)} A`],
          [
            "Field current",
            fieldCurrentA === undefined ? `${fixed(point.fieldCurrentPu, 3)} pu` : `${significant(fieldCurrentA)} A`,
          ],
          ["Load angle", `${fixed(point.loadAngleDeg, 1)}°`],
        ]}
      />
      <Divider my={4} />
      <Facts
        size="xs"
        facts={[
          ...LOSS_KINDS.map(([kind, label]): Fact => losses[`${kind}Kw`] > 0 && [label, kw(losses[`${kind}Kw`])]),
          ["All losses", <b key="figure">{kw(losses.totalKw)}</b>],
        ]}
      />
      {!point.withinCapability && (
        <Text size="xs" c="red.9" fw={600} mt={4}>
          Past the limit: {point.limitsExceeded.map(word).join(", ").toLowerCase()}
        </Text>
      )}
    </>
  );
}
