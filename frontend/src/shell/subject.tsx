import { createContext, type ReactNode, useContext } from "react";
import type { Api } from "../api/client";
import { short } from "../figures/numbers";
import { period } from "../figures/times";

interface About {
  name: string;
  /** What no reader may miss: that a history is simulated, or a result out of date. */
  cautions?: string[];
  /** All else that the figures depend on. */
  basis?: string;
}

/** What the charts and tables of a page are about. It goes into them, so that it stays with a download. */
export const Subject = createContext<About>({ name: "" });

/** The line under a chart's title. */
export function useSubtitle(about: string | undefined): string {
  const { name, cautions = [] } = useContext(Subject);
  return [name, ...cautions, about].filter(Boolean).join(" · ");
}

const ifSimulated = (simulated: boolean) => (simulated ? ["simulated history"] : []);

/** Surrounds charts and tables of a history itself. */
export function FromHistory({ simulated, children }: { simulated: boolean; children: ReactNode }) {
  return <Subject value={{ ...useContext(Subject), cautions: ifSimulated(simulated) }}>{children}</Subject>;
}

type Stored = Pick<Api["Analysis"], "origin" | "current" | "from" | "to"> & {
  request: { minPowerPu?: number; from?: string };
};

/** Surrounds charts and tables of a stored result. */
export function FromResult({ result, children }: { result: Stored | undefined; children: ReactNode }) {
  const subject = useContext(Subject);
  if (result === undefined) {
    return <Subject value={subject}>{children}</Subject>;
  }
  const { origin, current, request } = result;
  const least = request.minPowerPu ? `; efficiencies from ${short(request.minPowerPu)} pu of output up` : "";
  const cautions = [...(subject.cautions ?? []), ...ifSimulated(origin.simulated), ...(current ? [] : ["out of date"])];
  const basis = `${period(result, origin.timeZone)} ${origin.timeZone}; nameplate revision ${origin.unitRevision}${least}`;
  return <Subject value={{ ...subject, cautions, basis }}>{children}</Subject>;
}
