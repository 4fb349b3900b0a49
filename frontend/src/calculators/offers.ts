import type { Api } from "../api/client";
import { significant } from "../figures/numbers";
import { type Draft, draftOf, fieldsOf } from "../form/draft";
import type { Evidence } from "./Result";

/** A figure of one result that a turbine test's point can take, with its uncertainty and origin. */
export type Offer = { label: string } & (
  | { field: "dischargeFrom"; value: Api["DischargeFrom"] }
  | { field: "generatorLossFrom"; value: Api["LossFrom"] }
);

type Offering = Evidence &
  Partial<Pick<Api["WinterKennedy"], "dischargesM3s" | "indexes">> & {
    dischargeM3s?: number;
    onLoad?: Api["LoadTotal"][];
    points?: Partial<Api["SummedLoad"]>[];
  };

const LONGEST_CAVEAT = 500;

export function offersOf(method: string, result: Offering, simulated: boolean): Offer[] {
  if (method === "load-sharing") {
    return [];
  }
  const said = [...(simulated ? ["Simulated: it comes from a worked example."] : []), ...result.warnings].join(" ");
  const origin = (figure: string) => ({
    method,
    uncertaintyPct: result.budgets?.find((budget) => budget.figure === figure)?.uncertaintyPct,
    caveat: said.length > LONGEST_CAVEAT ? `${said.slice(0, LONGEST_CAVEAT - 1)}…` : said || undefined,
  });
  const discharge = (dischargeM3s: number, figure: string, relative = false): Offer => ({
    label: relative ? `Relative index ${significant(dischargeM3s)}` : `${significant(dischargeM3s)} m³/s`,
    field: "dischargeFrom",
    value: { ...origin(figure), dischargeM3s, relative },
  });
  const loss = (lossKw: number, mw: number, figure: string): Offer => ({
    label: `${significant(lossKw)} kW at ${significant(Math.abs(mw))} MW`,
    field: "generatorLossFrom",
    value: { ...origin(figure), lossKw, activePowerMw: Math.abs(mw) },
  });
  return [
    ...(result.dischargeM3s === undefined ? [] : [discharge(result.dischargeM3s, "dischargeM3s")]),
    ...(result.dischargesM3s ?? []).map((value, i) => discharge(value, `dischargesM3s[${i}]`)),
    ...(result.indexes ?? []).map((value, i) => discharge(value, `indexes[${i}]`, true)),
    ...(result.onLoad ?? []).map((run, i) => loss(run.totalKw, run.activePowerMw, `onLoad[${i}].totalKw`)),
    ...(result.checks ? (result.points ?? []) : []).flatMap(({ losses, activePowerMw }, i) =>
      losses && activePowerMw !== undefined ? [loss(losses.totalKw, activePowerMw, `points[${i}].losses.totalKw`)] : [],
    ),
  ];
}

/** The point with the offer in place of whatever was typed for that figure. */
export function taking(point: Draft, { field, value }: Offer): Draft {
  const typed = field === "dischargeFrom" ? "dischargeM3s" : "generatorLossKw";
  return { ...fieldsOf(point), [typed]: undefined, [field]: draftOf(value) };
}
