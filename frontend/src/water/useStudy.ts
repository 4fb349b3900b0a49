import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { useMay } from "../access/session";
import { follow } from "../analysis/jobs";
import { type Api, answer, api } from "../api/client";
import { useUnit } from "../unit/context";

const ROUTE = "/api/v1/units/{unit}/studies";

export async function runStudy(
  unit: string,
  body: Api["StudyRequest"],
  onProgress?: (job: Api["Job"]) => void,
): Promise<Api["Study"]> {
  const study = await follow(await answer(api.POST(ROUTE, { params: { path: { unit } }, body })), onProgress);
  if (study === undefined) {
    throw new Error("The study was cancelled.");
  }
  return answer(api.GET("/api/v1/studies/{study}", { params: { path: { study } } }));
}

export async function recentStudies(unit: string): Promise<Api["Study"][]> {
  return (await answer(api.GET(ROUTE, { params: { path: { unit }, query: { size: 30 } } }))).items;
}

const sameTime = (a?: string, b?: string) => (a && Date.parse(a)) === (b && Date.parse(b));

/** The unit's study of a period as it is: a stored one while that is current, and else a new one. */
export function useStudy({ from, to }: { from?: string; to?: string }) {
  const { unit, plant, history } = useUnit();
  const [job, setJob] = useState<Api["Job"]>();
  const mayRun = useMay("write");
  const query = useQuery({
    queryKey: ["study", unit.key, unit.revision, plant.revision, from, to],
    queryFn: async () =>
      (await recentStudies(unit.key)).find(
        ({ current, request }) =>
          (current || !mayRun) && !request.change && sameTime(request.from, from) && sameTime(request.to, to),
      ) ??
      (mayRun
        ? runStudy(unit.key, { from, to }, setJob)
        : Promise.reject(
            new Error("There is no study of this period yet. An engineer starts one by opening this page."),
          )),
    enabled: history.samples > 0,
    refetchOnWindowFocus: false,
  });
  return { query, job };
}
