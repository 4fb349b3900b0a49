const SIZE = 12;

/** Near enough to lay labels out by, for a chart's usual text. */
export function textWidth(text: string): number {
  return 0.55 * SIZE * text.length;
}

/** A long line is set smaller rather than cut off. */
export function sizeToFit(text: string, width: number): number {
  return SIZE * Math.min(1, width / textWidth(text));
}
