import { createContext, type ReactNode, useContext } from "react";

/** What the charts and tables of a page are about. It goes into them, so that it stays with a download. */
export const Subject = createContext({ name: "", simulated: false });

/** Surrounds charts and tables that come from a history, so that they say if it is simulated. */
export function FromHistory({ simulated, children }: { simulated: boolean; children: ReactNode }) {
  return <Subject value={{ ...useContext(Subject), simulated }}>{children}</Subject>;
}
