import createClient from "openapi-fetch";
import type { components, paths } from "./schema";

export type Api = components["schemas"];

export const SIGNED_OUT = "hydroeta:signed-out";

/** A call that the service refused, or that did not reach it. */
export class Refusal extends Error {
  readonly faults: Api["Fault"][];
  readonly columns: string[];

  constructor(problem: Partial<Api["Problem"]>) {
    super(problem.detail ?? "The service did not answer. Check the connection, and try again.");
    this.faults = problem.errors ?? [];
    this.columns = problem.columns ?? [];
  }
}

export function faultsOf(error: Error | null): Api["Fault"][] {
  return error instanceof Refusal ? error.faults : [];
}

export function csrfToken(): string {
  return /(?:^|; )XSRF-TOKEN=([^;]*)/.exec(document.cookie)?.[1] ?? "";
}

export function refusalOf(status: number, body: unknown): Refusal {
  if (status === 401) {
    window.dispatchEvent(new Event(SIGNED_OUT));
  }
  return new Refusal(typeof body === "object" && body !== null ? body : {});
}

export const api = createClient<paths>();

api.use({
  onRequest: ({ request }) => request.headers.set("X-XSRF-TOKEN", csrfToken()),
  onError: () => new Refusal({}),
});

/** The body of a call's answer. A problem is thrown as a `Refusal`. */
export async function answer<T>(call: Promise<{ data?: T; error?: unknown; response: Response }>): Promise<T> {
  const { data, error, response } = await call;
  if (!response.ok) {
    throw refusalOf(response.status, error);
  }
  return data as T;
}

/** Every entry of a paged list. */
export async function allPages<T>(
  read: (query: { page: number; size: number }) => Promise<{ items: T[]; total: number }>,
): Promise<T[]> {
  const entries: T[] = [];
  for (let page = 1; ; page++) {
    const { items, total } = await read({ page, size: 1000 });
    entries.push(...items);
    if (items.length === 0 || entries.length >= total) {
      return entries;
    }
  }
}

/** The options that send a file as the body of a call, as it is. */
export function rawBody(file: Blob) {
  return { body: file as never, bodySerializer: () => file, headers: { "Content-Type": "application/octet-stream" } };
}
