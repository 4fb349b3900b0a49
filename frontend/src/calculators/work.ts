import type { Draft } from "../form/draft";
import { keep, kept } from "../form/kept";

/** What is in a calculator's form. */
export interface Work {
  draft: Draft;
  /** Whether the draft began as a worked example, so that some of that may still be in it. */
  fromExample: boolean;
}

export const workName = (method: string): string => `calculator ${method}`;

export const workIn = (method: string): Work | undefined => kept<Work>(workName(method));

/** Puts work into a calculator, and gives that calculator's address. */
export function handTo(method: string, work: Work): string {
  keep(workName(method), work);
  return `/calculators/${method}`;
}
