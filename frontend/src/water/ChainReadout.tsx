import { Paper, Text } from "@mantine/core";
import { useThrottledValue } from "@mantine/hooks";
import { keepPreviousData, useQuery } from "@tanstack/react-query";
import { type Api, answer, api } from "../api/client";
import { fixed, percent, short, significant } from "../figures/numbers";
import { Facts } from "../table/Facts";

/** The water and the losses at the load under the pointer. */
export function ChainReadout({ unit, side, load }: { unit: Api["Unit"]; side: Api["Side"]; load: Api["Load"] }) {
  const asked = useThrottledValue(JSON.stringify({ ...load, revision: unit.revision }), 120);
  const { data } = useQuery({
    queryKey: ["chain", unit.key, asked],
    queryFn: () =>
      answer(api.GET("/api/v1/units/{unit}/chain", { params: { path: { unit: unit.key }, query: JSON.parse(asked) } })),
    placeholderData: keepPreviousData,
  });
  if (data === undefined || data.chain.activePowerMw <= 0) {
    return null;
  }
  const { chain } = data;
  const kw = (value: number) => `${fixed(value, chain.turbineKw > 1000 ? 0 : 1)} kW`;
  return (
    <Paper role="group" aria-label="At the pointer" withBorder shadow="sm" p="xs" w={216}>
      <Text size="sm" fw={600}>
        {short(chain.activePowerMw)} MW, {short(chain.reactivePowerMvar)} Mvar
      </Text>
      <Facts
        size="xs"
        facts={[
          ["Efficiency", <b key="figure">{percent(side === "GRID" ? data.gridPct : data.unitPct)}</b>],
          ["Discharge", `${significant(chain.dischargeM3s)} m³/s`],
          ["Net head", `${significant(chain.netHeadM)} m`],
          side === "GRID" && ["Penstock", kw(chain.penstockKw)],
          ["Turbine", kw(chain.turbineKw)],
          ["Generator", kw(chain.generatorKw)],
          side === "GRID" && ["Transformer", kw(chain.transformerKw)],
        ]}
      />
      <Text size="xs" c="red.9" fw={600}>
        {data.rough && "In a rough zone. "}
        {chain.extrapolated && "Past the turbine's curve."}
      </Text>
    </Paper>
  );
}
