const SPACES = /[\s'’]/g;
const PLAIN = /^[-+]?(\d+\.?\d*|\.\d+)(e[-+]?\d+)?$/i;
const COULD_BE_THOUSANDS = /^[-+]?[1-9]\d{0,2}[.,]\d{3}$/;

type Mark = "." | ",";

function tidy(text: string): string {
  return text.trim().replace("−", "-");
}

/** The decimal mark that a number's own spelling shows, if it shows one. */
function markOf(text: string): Mark | undefined {
  const marks: string[] = text.match(/[.,]/g) ?? [];
  const last = marks.at(-1) as Mark | undefined;
  if (last === undefined || COULD_BE_THOUSANDS.test(text)) {
    return undefined;
  }
  const repeated = marks.indexOf(last) < marks.length - 1;
  return repeated === (last === ",") ? "." : ",";
}

/** The number with a decimal point and no grouping, if it is one under this mark. */
function withPoint(text: string, mark: Mark): string | undefined {
  const [whole = "", ...rest] = text.replace(SPACES, mark === "." ? "," : ".").split(mark);
  const grouped = /^[-+]?[1-9]\d{0,2}([.,]\d{2,3})*[.,]\d{3}$/.test(whole);
  const plain = [grouped ? whole.replace(/[.,]/g, "") : whole, ...rest].join(".");
  return (grouped || !/[.,]/.test(whole)) && PLAIN.test(plain) && Number.isFinite(Number(plain)) ? plain : undefined;
}

/** A typed number, with a decimal point or comma; or why it cannot be read. The pages write points, so 1.234 has one. */
export function readNumber(typed: string): number | { fault: string } {
  const text = tidy(typed);
  if (COULD_BE_THOUSANDS.test(text) && text.includes(",")) {
    return { fault: `Type ${text.replace(",", "")} or ${text.replace(",", ".")}: the comma could mean either.` };
  }
  const plain = withPoint(text, markOf(text) ?? ".");
  return plain === undefined ? { fault: "Type a number, without its unit." } : Number(plain);
}

/** Rewrites the numbers among some pasted cells with a point, if together they show one decimal mark. */
export function withOneMark(rows: string[][]): string[][] {
  const shown = new Set(
    rows
      .flat()
      .map(tidy)
      .filter((cell) => typeof readNumber(cell) === "number")
      .flatMap((cell) => markOf(cell) ?? []),
  );
  const [mark] = shown;
  return mark === undefined || shown.size > 1
    ? rows
    : rows.map((row) => row.map((cell) => withPoint(tidy(cell), mark) ?? cell));
}
