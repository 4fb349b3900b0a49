import { Button, type ButtonProps, FileButton } from "@mantine/core";
import { useRef } from "react";

interface Props extends ButtonProps {
  label: string;
  onFile: (file: File) => void;
}

/** A button that asks for a file. The same file, once corrected, can be chosen again. */
export function OpenFile({ label, onFile, ...look }: Props) {
  const reset = useRef<() => void>(null);
  return (
    <FileButton
      resetRef={reset}
      onChange={(file) => {
        if (file) {
          onFile(file);
        }
        reset.current?.();
      }}
    >
      {({ onClick }) => (
        <Button aria-label={label} onClick={onClick} {...look}>
          {look.children ?? label}
        </Button>
      )}
    </FileButton>
  );
}
