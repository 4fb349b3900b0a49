import type { Api } from "../../api/client";
import type { ViewProps } from "../methods";
import { SurfaceTable, Thermograms } from "../surfaces";

export function View({ result, input }: ViewProps<Api["SurfaceHeat"], Api["SurfaceHeatInput"]>) {
  return (
    <>
      <SurfaceTable surfaces={result.surfaces} />
      <Thermograms surfaces={input.surfaces} losses={result.surfaces} />
    </>
  );
}
