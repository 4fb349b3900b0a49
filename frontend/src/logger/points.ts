import type { Api } from "../api/client";
import { type Draft, entriesOf, fieldsOf, textOf } from "../form/draft";

/** Where a channel goes, and what converts it to that field's unit. */
export interface Use {
  channel: number;
  field: string;
  factor: number;
}

const SCATTER = "Scatter in the logger's windows";

const written = (value: number, digits: number) => String(Number(value.toPrecision(digits)));

/**
 * A test's draft with a point for each window, in place of its own. Each channel's random uncertainty is its greatest in
 * any window, so that it still holds when points are removed or sorted.
 */
export function withPoints(draft: Draft, windows: Api["Window"][], uses: Use[]): Draft {
  const points = windows.map(({ channels }) =>
    Object.fromEntries(
      uses.map(({ channel, field, factor }) => {
        const mean = channels[channel]?.mean;
        return [field, mean === undefined ? undefined : written(mean * factor, 9)];
      }),
    ),
  );
  const scatter = uses.flatMap(({ channel, field, factor }) => {
    const greatest = Math.abs(factor) * Math.max(...windows.map(({ channels }) => channels[channel]?.plusMinus ?? 0));
    return greatest > 0
      ? [{ field: `points.${field}`, plusMinus: written(greatest, 2), kind: "RANDOM", instrument: SCATTER }]
      : [];
  });
  const others = entriesOf(fieldsOf(draft).uncertainties).filter(
    (row) => fieldsOf(row).instrument !== SCATTER && !textOf(fieldsOf(row).field).startsWith("points["),
  );
  return { ...fieldsOf(draft), points, uncertainties: [...others, ...scatter] };
}
