import { Button, CloseButton, Group, TextInput } from "@mantine/core";
import { useState } from "react";
import type { Api } from "../api/client";
import { decimalsFor, fixed } from "../figures/numbers";
import { readNumber } from "../form/typedNumber";
import { type Column, DataTable } from "../table/DataTable";
import type { Span, WindowProps } from "./WindowChart";

type Row = Api["Window"];

/** Each window's means, with its edges open to typing. */
export function WindowTable({ found: { windows, channels, plot, steady }, onMove }: WindowProps) {
  const number = (row: Row) => windows.indexOf(row) + 1;
  const edge = (label: string, end: keyof Span): Column<Row> => ({
    label,
    unit: "s",
    value: (row) => row[end],
    show: (row) => (
      <Time
        key={row[end]}
        label={`${label}, window ${number(row)}`}
        seconds={row[end]}
        onChange={(time) => onMove(windows.with(number(row) - 1, { ...row, [end]: time }))}
      />
    ),
  });
  const [first = 0, last = 0] = [plot[0]?.timeS, plot.at(-1)?.timeS];
  return (
    <>
      {windows.length > 0 && (
        <DataTable
          title="Means in each window, ± at 95 %"
          rows={windows}
          columns={[
            { label: "No.", unit: "", decimals: 0, value: number },
            edge("From", "fromS"),
            edge("To", "toS"),
            {
              label: `Drift of ${steady}`,
              unit: "%",
              decimals: 2,
              value: (row) => row.channels[channels.indexOf(steady)]?.driftPct,
            },
            ...channels.map((label, i): Column<Row> => {
              const decimals = decimalsFor(
                windows.map((row) => row.channels[i]?.mean),
                5,
              );
              return {
                label,
                unit: "",
                value: (row) => row.channels[i]?.mean,
                show: (row) =>
                  `${fixed(row.channels[i]?.mean, decimals)} ± ${fixed(row.channels[i]?.plusMinus, decimals)}`,
              };
            }),
          ]}
          action={(row) => (
            <CloseButton
              aria-label={`Remove window ${number(row)}`}
              onClick={() => onMove(windows.filter((other) => other !== row))}
            />
          )}
        />
      )}
      <Group>
        <Button
          variant="default"
          size="xs"
          onClick={() =>
            onMove([...windows, { fromS: first + 0.45 * (last - first), toS: first + 0.55 * (last - first) }])
          }
        >
          Add a window
        </Button>
      </Group>
    </>
  );
}

function Time({ label, seconds, onChange }: { label: string; seconds: number; onChange: (seconds: number) => void }) {
  const [typed, setTyped] = useState(String(Number(seconds.toFixed(3))));
  const read = readNumber(typed);
  return (
    <TextInput
      aria-label={label}
      size="xs"
      w={90}
      ml="auto"
      value={typed}
      error={typeof read !== "number"}
      onChange={(event) => setTyped(event.currentTarget.value)}
      onKeyDown={(event) => event.key === "Enter" && event.currentTarget.blur()}
      onBlur={() => typeof read === "number" && Math.abs(read - seconds) > 5e-4 && onChange(read)}
    />
  );
}
