const SPACES = /[\s'’]/g;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;

export type Mark = "." | ",";

const tidy = (text: string) => text.trim().replace("−", "-");

export const couldBeThousands = (text: string): boolean => /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/.test(tidy(text));

/** The decimal mark that a number's own spelling shows, if it shows one. */
function markOf(text: string): Mark | undefined {
  const marks: string[] = text.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as Mark | undefined;
  if (last === undefined || couldBeThousands(text)) {
    return undefined;
  }
  const repeated = marks.indexOf(last) < marks.length - 1;
  return repeated === (last === ",") ? "." : ",";
}

/** The number with a decimal point and no grouping, if it is one under this mark. */
export function withPoint(text: string, mark: Mark): string | undefined {
  const [whole = "", ...rest] = tidy(text)
    .replace(SPACES, mark === "." ? "," : ".")
    .split(mark);
  const grouped = /^[-+]?[1-9]\d{0,2}([.,]\d{2,3})*[.,]\d{3}$/.test(whole);
  const plain = [grouped ? whole.replace(/[.,]/g, "") : whole, ...rest].join(".");
  return (grouped || !/[.,]/.test(whole)) && PLAIN.test(plain) && Number.isFinite(Number(plain)) ? plain : undefined;
}

export const looksNumeric = (text: string): boolean => withPoint(text, markOf(text) ?? ".") !== undefined;

/** A typed number, with a decimal point or comma; or why it cannot be read. The pages write points, so 1.234 has one. */
export function readNumber(typed: string): number | { fault: string } {
  const text = tidy(typed);
  if (couldBeThousands(text) && text.includes(",")) {
    return { fault: `Type ${text.replace(",", "")} or ${text.replace(",", ".")}: the comma could mean either.` };
  }
  const plain = withPoint(text, markOf(text) ?? ".");
  return plain === undefined ? { fault: "Type a number, without its unit." } : Number(plain);
}

/** The one decimal mark that some cells show; else "unclear" if a cell needs it, or "each" if none does. */
export function markAmong(cells: string[]): Mark | "each" | "unclear" {
  const shown = new Set(cells.flatMap((cell) => (looksNumeric(cell) && markOf(cell)) || []));
  const [mark] = shown;
  return mark !== undefined && shown.size === 1 ? mark : cells.some(couldBeThousands) ? "unclear" : "each";
}
