import { useQuery } from "@tanstack/react-query";
import { type Api, allPages, answer, api } from "../api/client";

export interface UnitInPlant {
  unit: Api["Unit"];
  plant: Api["Plant"];
  history: Api["HistoryExtent"];
}

export function readUnit(unit: string, revision?: number): Promise<Api["Unit"]> {
  return answer(api.GET("/api/v1/units/{unit}", { params: { path: { unit }, query: { revision } } }));
}

export function useStoredUnit(unit: string) {
  return useQuery({ queryKey: ["nameplate", unit], queryFn: () => readUnit(unit) });
}

export function useUnitInPlant(key: string) {
  return useQuery({
    queryKey: ["unit", key],
    queryFn: async (): Promise<UnitInPlant> => {
      const unit = await readUnit(key);
      const [plant, history] = await Promise.all([
        answer(api.GET("/api/v1/plants/{plant}", { params: { path: { plant: unit.plant } } })),
        answer(api.GET("/api/v1/units/{unit}/history/extent", { params: { path: { unit: key } } })),
      ]);
      return { unit, plant, history };
    },
  });
}

export function useUnits() {
  return useQuery({
    queryKey: ["units"],
    queryFn: () => allPages((query) => answer(api.GET("/api/v1/units", { params: { query } }))),
  });
}
