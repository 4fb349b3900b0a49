import { useQuery } from "@tanstack/react-query";
import { type Api, answer, api } from "../api/client";

export function useSession() {
  return useQuery({ queryKey: ["session"], queryFn: () => answer(api.GET("/api/v1/session")), staleTime: 60_000 });
}

const ROLES = {
  administer: ["ADMIN"],
  write: ["ADMIN", "ENGINEER"],
  read: ["ADMIN", "ENGINEER", "VIEWER"],
  addTests: ["ADMIN", "ENGINEER", "CONTRACTOR"],
  calculate: ["ADMIN", "ENGINEER", "VIEWER", "CONTRACTOR"],
} satisfies Record<string, Api["Role"][]>;

export type Right = keyof typeof ROLES;

/** Only so that a page offers what will work: the service decides. */
export function useMay(right: Right): boolean {
  const role = useSession().data?.role;
  return ROLES[right].some((allowed) => allowed === role);
}
