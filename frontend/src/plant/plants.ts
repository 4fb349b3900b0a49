import { useQuery } from "@tanstack/react-query";
import { allPages, answer, api } from "../api/client";

export function usePlants() {
  return useQuery({
    queryKey: ["plants"],
    queryFn: () => allPages((query) => answer(api.GET("/api/v1/plants", { params: { query } }))),
  });
}
