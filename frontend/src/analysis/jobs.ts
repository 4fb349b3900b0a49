import { type Api, answer, api } from "../api/client";

const POLL_MS = 250;

type OnProgress = (job: Api["Job"]) => void;

/** Follows a job to its end. Gives the result's id, or nothing if the job was cancelled. */
export async function follow(started: Api["Job"], onProgress?: OnProgress): Promise<string | undefined> {
  let job = started;
  while (job.status === "QUEUED" || job.status === "RUNNING") {
    onProgress?.(job);
    await new Promise((resume) => setTimeout(resume, POLL_MS));
    job = await answer(api.GET("/api/v1/jobs/{job}", { params: { path: { job: job.id } } }));
  }
  if (job.status === "FAILED") {
    throw new Error(job.error);
  }
  return job.resultUrl?.split("/").pop();
}

export async function runAnalysis(unit: string, body: Api["AnalysisRequest"], onProgress?: OnProgress) {
  return follow(
    await answer(api.POST("/api/v1/units/{unit}/analyses", { params: { path: { unit } }, body })),
    onProgress,
  );
}
