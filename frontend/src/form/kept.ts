import { useEffect } from "react";

/** What `useKeep` left under a name in this browser tab. */
export function kept<T>(name: string): T | undefined {
  const stored = sessionStorage.getItem(name);
  return stored === null ? undefined : JSON.parse(stored);
}

/** Keeps typed work that the service does not store, over a change of page or a reload. */
export function useKeep(name: string, work: unknown): void {
  useEffect(() => {
    // Removed first: if it is too large to keep, an older state must not come back in its place.
    sessionStorage.removeItem(name);
    try {
      keep(name, work);
    } catch {
      // It stays on the page.
    }
  }, [name, work]);
}

export function keep(name: string, work: unknown): void {
  sessionStorage.setItem(name, JSON.stringify(work ?? null));
}
