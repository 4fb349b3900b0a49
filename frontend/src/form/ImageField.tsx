import { Button, Group, Input, Text, TextInput } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { inFile, pasted } from "../cells/cells";
import { imageIn } from "../cells/image";
import { OpenFile } from "../cells/OpenFile";
import { entriesOf } from "./draft";
import { inWords, type ListSpec, pathInWords } from "./spec";
import type { FieldProps } from "./ValueField";

/** A grid of numbers, such as a thermogram. It is loaded or pasted whole, never typed. */
export function ImageField({ spec, draft, onChange, faults, path = "" }: FieldProps<ListSpec>) {
  const rows = entriesOf(draft);
  const load = useMutation({
    mutationFn: async (source: File | string) => {
      const [cells, ...others] = typeof source === "string" ? [pasted(source)] : await inFile(source);
      if (cells === undefined || others.length > 0) {
        throw new Error("This workbook has several sheets. Save the image's sheet by itself, or copy and paste it.");
      }
      return imageIn(cells);
    },
    onSuccess: onChange,
  });
  const fault = faults.find(({ field }) => field.startsWith(path));
  const place = fault && pathInWords(spec, fault.field.slice(path.length));
  return (
    <Input.Wrapper
      className="whole-row"
      label={`${spec.label} (${spec.unit})`}
      labelElement="div"
      description={spec.help}
      error={inWords(load.error?.message ?? (fault ? `${place && `${place}: `}${fault.message}` : ""))}
    >
      <Group gap="xs" mb={4}>
        <OpenFile
          label={`Load ${spec.label} from a file`}
          variant="default"
          size="xs"
          loading={load.isPending}
          onFile={load.mutate}
        >
          Load CSV or xlsx
        </OpenFile>
        <TextInput
          size="xs"
          name={path}
          aria-label={`Paste ${spec.label}`}
          placeholder="or paste here"
          value=""
          onChange={() => load.reset()}
          onPaste={(event) => load.mutate(event.clipboardData.getData("text/plain"))}
        />
        {rows.length > 0 && (
          <>
            <Text size="sm" role="status">
              {entriesOf(rows[0]).length} × {rows.length} pixels
            </Text>
            <Button
              variant="subtle"
              size="compact-xs"
              aria-label={`Clear ${spec.label}`}
              onClick={() => onChange(undefined)}
            >
              Clear
            </Button>
          </>
        )}
      </Group>
    </Input.Wrapper>
  );
}
