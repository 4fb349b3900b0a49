import { Alert } from "@mantine/core";
import { type ReactNode, useContext } from "react";
import type { Api } from "../api/client";
import { period } from "../figures/times";
import { Subject } from "../shell/subject";

export const isUnmeasured = (basis: string): boolean => basis.includes("not measured");

/** Surrounds a study's figures, and says what they rest on, on the page and in each download. */
export function FromStudy({
  study: { result, origin, current },
  children,
}: {
  study: Api["Study"];
  children: ReactNode;
}) {
  const bases = [...new Set([result.basis, result.gain?.basis ?? result.basis])];
  const subject = useContext(Subject);
  const cautions = [
    ...(subject.cautions ?? []),
    ...(origin.simulated ? ["simulated history"] : []),
    ...bases,
    ...(current ? [] : ["out of date"]),
  ];
  const when = period(result, origin.timeZone);
  return (
    <Subject value={{ ...subject, cautions, basis: when }}>
      <Alert color={bases.some(isUnmeasured) || !current ? "yellow" : "gray"} role="note" p="xs">
        {when}: <b>{cautions.join("; ")}</b>.
      </Alert>
      {children}
    </Subject>
  );
}
