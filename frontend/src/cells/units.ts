/** Each unit that a heading may name: what it measures, and its size. */
const UNITS: Record<string, [quantity: string, size: number]> = {
  "m3/s": ["flow", 1],
  "m3/h": ["flow", 1 / 3600],
  "l/s": ["flow", 1e-3],
  "l/min": ["flow", 1e-3 / 60],
  w: ["power", 1],
  kw: ["power", 1e3],
  mw: ["power", 1e6],
  var: ["reactive", 1],
  kvar: ["reactive", 1e3],
  mvar: ["reactive", 1e6],
  v: ["voltage", 1],
  kv: ["voltage", 1e3],
  a: ["current", 1],
  ka: ["current", 1e3],
  ω: ["resistance", 1],
  ohm: ["resistance", 1],
  mω: ["resistance", 1e-3],
  mohm: ["resistance", 1e-3],
  μω: ["resistance", 1e-6],
  ms: ["time", 1e-3],
  s: ["time", 1],
  sec: ["time", 1],
  min: ["time", 60],
  h: ["time", 3600],
  mm: ["length", 1e-3],
  cm: ["length", 1e-2],
  m: ["length", 1],
  m2: ["area", 1],
  rpm: ["speed", 1],
  "1/min": ["speed", 1],
  "rev/s": ["speed", 60],
  pa: ["pressure", 1e-3],
  mbar: ["pressure", 0.1],
  kpa: ["pressure", 1],
  mpa: ["pressure", 1e3],
  bar: ["pressure", 100],
  "j/kgk": ["specific heat", 1],
  "kj/kgk": ["specific heat", 1e3],
  "°c": ["celsius", 1],
  degc: ["celsius", 1],
  "°f": ["fahrenheit", 1],
  k: ["kelvin", 1],
  pu: ["per unit", 1],
  "%": ["per cent", 1],
  hz: ["frequency", 1],
};

const normal = (unit: string) =>
  unit
    .replace("º", "°")
    .normalize("NFKC")
    .toLowerCase()
    .replace(/[\s·()[\]]/g, "");

export const isUnit = (text: string): boolean => Object.hasOwn(UNITS, normal(text));

/** A heading's words, and its unit: in brackets, or a known one at its end. */
export function splitHeading(heading: string): { words: string; unit?: string } {
  const [, words, unit] = /^(.*?)\s*[([](.+)[)\]]$/.exec(heading) ?? /^(.+?)[\s_,]+(?:in )?(\S+)$/.exec(heading) ?? [];
  return words !== undefined && unit !== undefined && (isUnit(unit) || /[)\]]$/.test(heading))
    ? { words, unit }
    : { words: heading };
}

/** What to multiply by to go from one unit to another; nothing if that is not known. */
export function factor(from: string | undefined, to: string | undefined): number | undefined {
  if (from === undefined || to === undefined || normal(from) === normal(to)) {
    return 1;
  }
  const [given, wanted] = [from, to].map((unit) => (isUnit(unit) ? UNITS[normal(unit)] : undefined));
  return given && given[0] === wanted?.[0] ? given[1] / wanted[1] : undefined;
}

const SPELT = "m³/s m³/h l/s l/min W kW MW var kvar Mvar V kV A kA mm cm m rpm rev/s Pa mbar kPa bar MPa s min".split(
  " ",
);

/** The units from which values can be converted to this one. */
export function unitsFor(to: string): string[] {
  return [...new Set([to, ...SPELT.filter((unit) => factor(unit, to) !== undefined)])];
}

/** Which of those a logger's heading names, also at the end of a word such as inletPressureBar. */
export function unitIn(heading: string, to: string): string | undefined {
  const named = splitHeading(heading).unit ?? /[a-z]([A-Z][a-z]*|M3[SsHh])$/.exec(heading)?.[1]?.replace(/^M3/, "m3/");
  return unitsFor(to).find((unit) => normal(unit) === normal(named ?? ""));
}
