import { expect, test } from "vitest";
import furnas from "../../../examples/furnas-6.json";
import { draftOf, readDraft, withoutBlankRows } from "./draft";
import { inputSpec, inWords, pathInWords } from "./spec";

const SPEC = inputSpec("UnitInput");

test("a nameplate goes through the form unchanged", () => {
  expect(readDraft(SPEC, draftOf(furnas))).toEqual({ value: furnas, faults: [] });
});

test("an optional part asks for its fields only once it is begun", () => {
  const fields = (draft) => readDraft(SPEC, draft).faults.map(({ field }) => field);
  const reference = "generator.losses.reference.reactivePowerMvar";
  expect(fields({})).toContain("generator.losses.coreKw");
  expect(fields({})).not.toContain(reference);
  expect(fields({ generator: { losses: { reference: { activePowerMw: "5" } } } })).toContain(reference);
});

test("code names become labels, and the user's own text stays", () => {
  expect(pathInWords(SPEC, "generator.saturation.points[2].voltageV")).toBe(
    "Generator › Saturation › Open-circuit points › no. 3 › Voltage",
  );
  expect(inWords('"activeUnit" is no heading. Set activeUnit to kW, or set sign=LOAD.')).toBe(
    '"activeUnit" is no heading. Set “Active power unit” to kW, or set “Sign convention” = load.',
  );
});

test("a gap in a list of numbers is a fault, and does not shift the rows beside it", () => {
  const trace = withoutBlankRows({ timeS: ["0", "1", "2", ""], speedRpm: ["130", "", "128"] });
  expect(readDraft(inputSpec("Trace"), trace).faults.map(({ field }) => field)).toEqual(["speedRpm[1]"]);
});
