import { Stack } from "@mantine/core";
import { useQuery } from "@tanstack/react-query";
import type { ReactNode } from "react";
import { AddressForm, type Settings, useAddress } from "../form/AddressForm";
import { only, querySpec, type RecordSpec } from "../form/spec";
import { Loaded } from "../shell/Loaded";
import { Warnings } from "../shell/notices";
import { useUnit } from "../unit/context";

export const VOLTAGE = only(querySpec("getEfficiencyMap"), "voltageKv");

interface Props<Result> {
  name: string;
  spec?: RecordSpec;
  read: (params: { path: { unit: string }; query: Settings }) => Promise<Result>;
  children: (result: Result) => ReactNode;
}

/** A tab that draws something from the nameplate, at a voltage or a load that its address holds. */
export function CurveTab<Result extends { warnings: string[] }>({
  name,
  spec = VOLTAGE,
  read,
  children,
}: Props<Result>) {
  const { unit } = useUnit();
  const params = { path: { unit: unit.key }, query: { ...useAddress(spec), revision: unit.revision } };
  const curve = useQuery({ queryKey: [name, params], queryFn: () => read(params) });
  return (
    <Stack>
      <AddressForm spec={spec} />
      <Loaded query={curve}>
        {(result) => (
          <>
            {children(result)}
            <Warnings warnings={result.warnings} />
          </>
        )}
      </Loaded>
    </Stack>
  );
}
