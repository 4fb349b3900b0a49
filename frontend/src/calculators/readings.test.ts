import { expect, test } from "vitest";
import { followingRows } from "./readings";

test("an uncertainty stays with its row when another is removed", () => {
  const runs = [{ kind: "A" }, { kind: "B" }, { kind: "C" }];
  const uncertainties = ["runs[0].kw", "runs[2].kw", "runs.kw"].map((field) => ({ field }));
  expect(followingRows({ runs, uncertainties }, { runs: runs.slice(1), uncertainties })).toEqual({
    runs: runs.slice(1),
    uncertainties: [{ field: "" }, { field: "runs[1].kw" }, { field: "runs.kw" }],
  });
});
