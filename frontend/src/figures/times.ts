import { DateTime } from "luxon";

/** Java writes fixed offsets in ways that Luxon does not read. */
function zoneOf(id: string): string {
  return id === "Z" ? "UTC" : id.replace(/^(?:GMT|UT)?(?=[-+])/, "UTC");
}

function local(instant: string, zone: string): DateTime {
  return DateTime.fromISO(instant, { zone: zoneOf(zone), locale: "en" });
}

export function moment(instant: string, zone: string): string {
  return local(instant, zone).toFormat("yyyy-MM-dd HH:mm");
}

export function period({ from, to }: { from: string; to: string }, zone: string): string {
  const wholeDays = [from, to].every((end) => local(end, zone).equals(local(end, zone).startOf("day")));
  return wholeDays
    ? `${dayOf(from, zone)} to ${lastDayBefore(to, zone)}`
    : `${moment(from, zone)} to ${moment(to, zone)}`;
}

export function dayOf(instant: string, zone: string): string {
  return local(instant, zone).toFormat("yyyy-MM-dd");
}

export function lastDayBefore(instant: string, zone: string): string {
  return local(instant, zone).minus({ milliseconds: 1 }).toFormat("yyyy-MM-dd");
}

/** From the start of the first day to the end of the last, as the API takes it. An empty day leaves that end open. */
export function daysAsPeriod(firstDay: string, lastDay: string, zone: string): { from?: string; to?: string } {
  const startOf = (day: string, later: number) =>
    day === "" ? undefined : (local(day, zone).plus({ days: later }).startOf("day").toUTC().toISO() ?? day);
  return { from: startOf(firstDay, 0), to: startOf(lastDay, 1) };
}

/** The plant's wall clock as a UTC date, for a time axis. */
export function onWallClock(milliseconds: number, zone: string): Date {
  return new Date(milliseconds + 60_000 * DateTime.fromMillis(milliseconds, { zone: zoneOf(zone) }).offset);
}

export function duration(seconds: number): string {
  const [size, unit] = seconds >= 3600 ? [3600, "h"] : seconds >= 60 ? [60, "min"] : [1, "s"];
  return `${Number((seconds / size).toPrecision(3))}\u00a0${unit}`;
}

/** When something was saved, on the reader's own clock. */
export const savedAt = (instant: string): string =>
  new Date(instant).toLocaleString("sv-SE", { dateStyle: "short", timeStyle: "short" });
