import { useMutation } from "@tanstack/react-query";
import { type ClipboardEvent, useState } from "react";
import { ColumnDialog } from "../cells/ColumnDialog";
import { type Cells, inFile, markOf, pasted } from "../cells/cells";
import { lay, numbersIn, type Parts, partsOf } from "../cells/table";
import type { Draft } from "./draft";
import type { Spec } from "./spec";
import type { Mark } from "./typedNumber";

/** Cells on their way into a table. A paste starts at a row; a file replaces them all. */
interface Arrival {
  sheets: Cells[];
  ahead: Spec[];
  row?: number;
}

/** Takes pastes and files into a table, and asks where they leave more than one reading. */
export function useCellIntake(columns: Spec[], shown: Spec[], rows: Draft[], onChange: (rows: Draft[]) => void) {
  const [asking, setAsking] = useState<Arrival>();
  const [note, setNote] = useState<string>();

  function take({ row }: Arrival, parts: Parts, mark: Mark | "each") {
    const end = (row ?? 0) + parts.body.length;
    onChange(lay(parts, mark, row === undefined ? [] : rows, row ?? 0));
    setNote(
      row !== undefined && end < rows.length
        ? `The paste ends at row ${end}. The ${rows.length - end} below it stay as they were.`
        : undefined,
    );
    setAsking(undefined);
  }

  function arrive(arrival: Arrival) {
    const [cells, ...others] = arrival.sheets;
    const parts = cells && others.length === 0 ? partsOf(cells, columns, arrival.ahead) : undefined;
    const mark = cells && parts?.sure ? markOf(cells, numbersIn(parts)) : "unclear";
    if (parts && mark !== "unclear") {
      take(arrival, parts, mark);
    } else {
      setAsking(arrival);
    }
  }

  const file = useMutation({ mutationFn: inFile, onSuccess: (sheets) => arrive({ sheets, ahead: shown }) });
  return {
    file,
    note,
    forgetNote: () => setNote(undefined),
    onPaste(event: ClipboardEvent, row: number, column: number) {
      const clipboard = event.clipboardData.getData("text/plain");
      if (/[\t\n\r]/.test(clipboard.trim())) {
        event.preventDefault();
        arrive({ sheets: [pasted(clipboard)], ahead: shown.slice(column), row });
      }
    },
    dialog: asking && (
      <ColumnDialog
        {...asking}
        columns={columns}
        onUse={(parts, mark) => take(asking, parts, mark)}
        onClose={() => setAsking(undefined)}
      />
    ),
  };
}
