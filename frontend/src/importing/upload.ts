import { type Api, csrfToken, Refusal, refusalOf } from "../api/client";

interface Upload {
  unit: string;
  file: File;
  options: Record<string, string>;
  /** Takes the share of the file that has been sent. */
  onProgress: (share: number) => void;
  signal?: AbortSignal;
}

const NO_ANSWER =
  "The upload got no answer. Check the connection and that the file has not changed, then choose it again. " +
  "Importing a file twice counts nothing twice.";

/** Posts a file to a unit's history. Only XMLHttpRequest reports an upload's progress. */
export function upload({ unit, file, options, onProgress, signal }: Upload): Promise<Api["ImportReport"]> {
  return new Promise((resolve, reject) => {
    const request = new XMLHttpRequest();
    request.open("POST", `/api/v1/units/${encodeURIComponent(unit)}/history?${new URLSearchParams(options)}`);
    request.setRequestHeader("X-XSRF-TOKEN", csrfToken());
    request.responseType = "json";
    request.upload.onprogress = (event) => onProgress(event.total > 0 ? event.loaded / event.total : 1);
    request.onload = () =>
      request.status === 200 ? resolve(request.response) : reject(refusalOf(request.status, request.response));
    request.onerror = () => reject(new Refusal({ detail: NO_ANSWER }));
    request.onabort = () => reject(signal?.reason);
    signal?.addEventListener("abort", () => request.abort());
    onProgress(0);
    request.send(file);
  });
}
