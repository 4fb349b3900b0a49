const WORDS: Record<string, string> = {
  SALIENT: "Salient poles",
  ROUND: "Round",
  LINE: "Line to line",
  PHASE: "Line to star point",
  ARMATURE: "Armature current",
  FIELD: "Field current",
  CORE_END: "Core-end heating",
  STRAY: "Stray load",
  BRUSH: "Brushes",
  EXCITATION: "Excitation system",
  AUXILIARY: "Auxiliaries",
  MAKER: "Maker's figure",
  TYPICAL: "Typical value",
  IEC_NATURAL: "Still air, 15",
  IEEE_115: "IEEE 115, 12.4",
  FORCED_EXTERNAL: "Draught, outside",
  FORCED_INTERNAL: "Draught, inside",
  HORIZONTAL_UP: "Level, facing up",
  HORIZONTAL_DOWN: "Level, facing down",
  HORIZONTAL_CYLINDER: "Lying cylinder",
  VERTICAL: "Wall",
  SHAFT: "Turning shaft",
  STATED: "Agreed value",
  GAUSS_JACOBI: "Gauss-Jacobi",
  OWICS: "OWICS",
  NON_INTRUSIVE: "Non-intrusive",
  V_NOTCH: "V-notch",
  UNIT: "Whole unit",
  RENOVATION_STUDY: "Deciding on a renovation",
  REPLACEMENT: "Major part replaced",
  SHORTFALL: "Shortfall in power",
  PREVENTS_VERDICT: "Prevents a verdict",
  CALIBRATION_AFTER: "No calibration after",
  INDEX_METHOD: "Uncalibrated index",

  GORDON: "Gordon",
  BRANDT_DOERING: "Brandt and Doering",
  CANMET: "CANMET",
  CROSS_FLOW: "Cross-flow",
  AGE_AND_SPEED: "Age and specific speed",
  SPEED_ONLY: "Specific speed only",
  MAKER_OVER_EXCITED: "Maker's, over-excited",
  MAKER_UNDER_EXCITED: "Maker's, under-excited",
  MAKER_POWER: "Maker's greatest power",
  DMY: "Day first",
  MDY: "Month first",
  YMD: "Year first",
};

/** One of the API's constants, as people say it. A symbol such as MW stays as it is. */
export function word(constant: string): string {
  const spelt = /^[A-Z_]{3,}$/.test(constant);
  return WORDS[constant] ?? (spelt ? constant[0] + constant.slice(1).toLowerCase().replaceAll("_", " ") : constant);
}

/** The kinds of loss: the start of each one's field name, and its label. */
export const LOSS_KINDS = [
  ["windage", "Windage"],
  ["bearing", "Bearings"],
  ["core", "Core"],
  ["statorCopper", "Stator copper"],
  ["stray", "Stray load"],
  ["rotorCopper", "Rotor copper"],
  ["brush", "Brushes"],
  ["excitation", "Excitation system"],
  ["auxiliary", "Auxiliaries"],
] as const;
