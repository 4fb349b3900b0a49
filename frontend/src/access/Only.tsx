import type { ReactNode } from "react";
import { type Right, useMay } from "./session";

/** Shows its children to those who have the right. */
export function Only({ to, children }: { to: Right; children: ReactNode }) {
  return useMay(to) && children;
}
