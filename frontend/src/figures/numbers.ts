const ABSENT = "–";
const roundings: Intl.NumberFormat[] = [];

/** Rounds a half up, as the report does. `toFixed` would round the binary value, which may lie just below the half. */
function rounding(decimals: number): Intl.NumberFormat {
  roundings[decimals] ??= new Intl.NumberFormat("en-US", {
    minimumFractionDigits: decimals,
    maximumFractionDigits: decimals,
    useGrouping: false,
  });
  return roundings[decimals];
}

/** With a decimal point, a true minus, and thin spaces between thousands: it reads the same in every country. */
export function fixed(value: number | undefined, decimals: number): string {
  if (value === undefined) {
    return ABSENT;
  }
  const [whole = "", fraction] = rounding(decimals).format(Math.abs(value)).split(".");
  const digits = whole.replace(/\B(?=(\d{3})+$)/g, "\u202f") + (fraction ? `.${fraction}` : "");
  return value < 0 && /[1-9]/.test(digits) ? `−${digits}` : digits;
}

/** The decimals that give the greatest of some values so many significant digits. */
export function decimalsFor(values: (number | undefined)[], digits = 4): number {
  const greatest = values.reduce<number>((most, value) => Math.max(most, Math.abs(value ?? 0)), 0);
  return greatest === 0 ? 0 : Math.min(9, Math.max(0, digits - 1 - Math.floor(Math.log10(greatest))));
}

export function significant(value: number | undefined, digits = 4): string {
  return fixed(value, decimalsFor([value], digits));
}

/** A figure that someone typed, or a round one: no zeros are added. */
export function short(value: number): string {
  return significant(value, 6).replace(/\.0*$|(\.\d*[1-9])0+$/, "$1");
}

export function percent(value: number | undefined): string {
  return value === undefined ? ABSENT : `${fixed(value, 2)}\u00a0%`;
}

/** A little time is not rounded to none. */
export function hours(value: number): string {
  return `${value > 0 && value < 0.05 ? "< 0.1" : fixed(value, 1)}\u00a0h`;
}

/** A figure of any size, to six digits. */
export function general(value: number): string {
  return value !== 0 && Math.abs(Math.log10(Math.abs(value)) - 1) > 7 ? value.toExponential(4) : short(value);
}

export function money(amount: number | undefined, currency: string | undefined): string {
  return amount === undefined ? ABSENT : `${fixed(amount, 2)}${currency ? `\u00a0${currency}` : ""}`;
}
