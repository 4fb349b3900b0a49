import { useMutation, useQuery, useQueryClient } from "@tanstack/react-query";
import { useEffect, useEffectEvent, useRef, useState } from "react";
import { useSearchParams } from "react-router";
import { useMay } from "../access/session";
import { type Api, answer, api } from "../api/client";
import { useUnit } from "../unit/context";
import { runAnalysis } from "./jobs";

const isWhole = ({ from, to, minPowerPu }: Api["AnalysisRequest"]) => !from && !to && !minPowerPu;

async function read(unit: string, chosen: string | null): Promise<Api["Analysis"] | null> {
  const recent = () => answer(api.GET("/api/v1/units/{unit}/analyses", { params: { path: { unit } } }));
  const analysis = chosen ?? (await recent()).items.find(({ request }) => isWhole(request))?.id;
  if (analysis === undefined) {
    return null;
  }
  const found = await answer(api.GET("/api/v1/analyses/{analysis}", { params: { path: { analysis } } }));
  if (found.unit !== unit) {
    throw new Error("The analysis in this address is another unit's.");
  }
  return found;
}

/** The analysis that the address names; else the whole history's, which is run if there is none or it is out of date. */
export function useAnalysis() {
  const { unit, history } = useUnit();
  const [address, setAddress] = useSearchParams();
  const chosen = address.get("analysis");
  const queries = useQueryClient();
  const [job, setJob] = useState<Api["Job"]>();
  const [askedAt, setAskedAt] = useState(chosen);
  const stored = useQuery({ queryKey: ["analysis", unit.key, chosen], queryFn: () => read(unit.key, chosen) });
  const run = useMutation({
    mutationFn: async (request: Api["AnalysisRequest"]) => {
      setJob(undefined);
      setAskedAt(chosen);
      const id = await runAnalysis(unit.key, request, setJob);
      await queries.invalidateQueries({ queryKey: ["analysis"] });
      return id;
    },
  });

  // A callback that is given with the call is dropped once the user has left the page.
  const start = (request: Api["AnalysisRequest"]) =>
    run.mutate(request, {
      onSuccess: (id) => {
        if (id !== undefined && (chosen !== null || !isWhole(request))) {
          const others = [...address].filter(([name]) => name !== "analysis");
          setAddress(isWhole(request) ? others : [...others, ["analysis", id]]);
        }
      },
    });

  // Once only: a cancel must hold, and under a live feed every result is soon out of date.
  const tried = useRef(false);
  const due = useMay("write") && chosen === null && history.samples > 0 && stored.isSuccess && !stored.data?.current;
  const startWhole = useEffectEvent(() => start({}));
  useEffect(() => {
    if (due && !tried.current) {
      tried.current = true;
      startWhole();
    }
  }, [due]);

  const busy = run.isPending || (due && run.isIdle);
  const refused = askedAt === chosen ? run.error : null;
  const withoutHistory = chosen === null && history.samples === 0;
  return {
    analysis: busy || refused || withoutHistory ? undefined : (stored.data ?? undefined),
    loading: stored.isPending,
    busy,
    job,
    cancelled: run.isSuccess && run.data === undefined,
    error: refused ?? stored.error,
    start,
  };
}

export type AnalysisState = ReturnType<typeof useAnalysis>;
