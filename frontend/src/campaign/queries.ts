import { useQuery, useQueryClient } from "@tanstack/react-query";
import { useOutletContext } from "react-router";
import { type Api, allPages, answer, api } from "../api/client";

type StoredCampaign = Api["Campaign"] & { key: string };

export const useCampaign = (): StoredCampaign => useOutletContext();

/** The path parameters of the open campaign, a query of one of its parts, and a way to read them all again. */
export function useCampaignPart<T>(part: string, read: (path: { campaign: string }) => Promise<T>) {
  const path = { campaign: useCampaign().key };
  return {
    path,
    query: useQuery({ queryKey: ["campaign", path.campaign, part], queryFn: () => read(path) }),
    refresh: useRefresh(),
  };
}

export function useRefresh(): () => Promise<void> {
  const queries = useQueryClient();
  return () => queries.invalidateQueries({ queryKey: ["campaign"] });
}

export function useTests() {
  return useCampaignPart("tests", (path) =>
    allPages((query) => answer(api.GET("/api/v1/campaigns/{campaign}/tests", { params: { path, query } }))),
  );
}

export function useEvaluations() {
  return useCampaignPart("evaluations", (path) =>
    allPages((query) => answer(api.GET("/api/v1/campaigns/{campaign}/evaluations", { params: { path, query } }))),
  );
}

export function putCampaign(campaign: string, body: Api["Campaign"]) {
  return answer(api.PUT("/api/v1/campaigns/{campaign}", { params: { path: { campaign } }, body }));
}

export function useCampaigns() {
  return useQuery({
    queryKey: ["campaigns"],
    queryFn: () => allPages((query) => answer(api.GET("/api/v1/campaigns", { params: { query } }))),
  });
}
