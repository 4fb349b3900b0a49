import { type Draft, entriesOf, fieldsOf, isBlank, textOf, under } from "../form/draft";
import type { RecordSpec, Spec } from "../form/spec";

/** Past this, a list's rows are offered only all together. */
const MOST_ROWS_OFFERED = 12;

const filled = (list: Draft) => entriesOf(list).filter((entry) => !isBlank(entry));

const usableName = (entry: Draft) => /^(?!\d+$|\*$)[^\]]+$/.exec(textOf(fieldsOf(entry).name).trim())?.[0];

/**
 * The readings in a draft that an uncertainty can name, as [path, label]. Each field comes for all rows at once, then
 * for the rows of one name, then for single rows of the outermost list.
 */
function readingsIn(spec: Spec, drafts: Draft[], path: string, words: string[], narrowed: boolean): [string, string][] {
  const given = drafts.filter((draft) => !isBlank(draft));
  if (given.length === 0) {
    return [];
  }
  if (spec.kind === "record") {
    return spec.fields
      .filter(({ name }) => name !== "uncertainties")
      .flatMap((field) =>
        readingsIn(
          field,
          given.map((draft) => fieldsOf(draft)[field.name]),
          under(path, field.name),
          [...words, field.label.replace(/^Or, /, "")],
          narrowed,
        ),
      );
  }
  if (spec.kind !== "list") {
    return spec.kind === "number" && !spec.whole
      ? [[path, words.join(" › ") + (spec.unit ? ` (${spec.unit})` : "")]]
      : [];
  }
  const entries = given.flatMap(filled);
  if (spec.entry.kind !== "record") {
    return readingsIn(spec.entry, entries.slice(0, 1), path, words, narrowed);
  }
  const some = (chosen: string | number, label: string, rows: Draft[], single: boolean) =>
    readingsIn(
      spec.entry,
      rows,
      `${path}[${chosen}]`,
      [...words.slice(0, -1), `${words.at(-1)}, ${label}`],
      narrowed || single,
    );
  const names = [...new Set(entries.flatMap((entry) => usableName(entry) ?? []))];
  const places = given.length === 1 && !narrowed && entries.length <= MOST_ROWS_OFFERED ? entries : [];
  return [
    ...readingsIn(spec.entry, entries, path, words, narrowed),
    ...names.flatMap((name) =>
      some(
        name,
        name,
        entries.filter((entry) => usableName(entry) === name),
        false,
      ),
    ),
    ...places.flatMap((entry, i) =>
      usableName(entry) || entries.length === 1 ? [] : some(i, `no. ${i + 1}`, [entry], true),
    ),
  ];
}

/** A method's input, in which the uncertainties choose among the readings that have been entered. */
export function withReadingChoices(input: RecordSpec, draft: Draft): RecordSpec {
  const fields = input.fields.map((list): Spec => {
    if (list.name !== "uncertainties" || list.kind !== "list" || list.entry.kind !== "record") {
      return list;
    }
    const labels = Object.fromEntries(readingsIn(input, [draft], "", [], false));
    const columns = list.entry.fields.map(
      (column): Spec =>
        column.name === "field"
          ? { ...column, help: undefined, kind: "choice", choices: Object.keys(labels), labels }
          : column,
    );
    return {
      ...list,
      group: "Uncertainty",
      label: "Instruments and readings",
      entry: { ...list.entry, fields: columns },
    };
  });
  return { ...input, fields };
}

/** Keeps an uncertainty on its own row when others are added or removed. One whose row is gone must be chosen again. */
export function followingRows(before: Draft, after: Draft): Draft {
  const moved = (whole: string, list: string, place: string) => {
    const [old, now] = [filled(fieldsOf(before)[list]), filled(fieldsOf(after)[list])];
    return old.length === now.length ? whole : `${list}[${now.indexOf(old[Number(place)])}]`;
  };
  const rows = entriesOf(fieldsOf(after).uncertainties);
  const uncertainties = rows.map((row) => {
    const field = textOf(fieldsOf(row).field).replace(/^(\w+)\[(\d+)]/, moved);
    return field === textOf(fieldsOf(row).field)
      ? row
      : { ...fieldsOf(row), field: field.includes("[-1]") ? "" : field };
  });
  return uncertainties.every((row, i) => row === rows[i]) ? after : { ...fieldsOf(after), uncertainties };
}
