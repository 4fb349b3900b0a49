import { useOutletContext } from "react-router";
import type { UnitInPlant } from "./queries";

/** The unit whose page a tab is on. */
export function useUnit(): UnitInPlant {
  return useOutletContext<UnitInPlant>();
}
