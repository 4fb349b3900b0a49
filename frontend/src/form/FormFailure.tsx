import { Alert, Anchor, List } from "@mantine/core";
import { faultsOf } from "../api/client";
import { Failure } from "../shell/notices";
import { inWords, pathInWords, type Spec } from "./spec";

const MOST_SHOWN = 8;

function focus(path: string): void {
  const input = document.querySelector<HTMLElement>(`[name^="${CSS.escape(path)}"]`);
  input?.focus({ preventScroll: true });
  input?.scrollIntoView({ block: "center" });
}

/** Why a form was refused: each fault under its field's label, which leads to that field. */
export function FormFailure({ spec, error }: { spec: Spec; error: Error | null }) {
  const faults = faultsOf(error);
  if (faults.length === 0) {
    return <Failure error={error} />;
  }
  return (
    <Alert color="red">
      <List size="sm" listStyleType="none" pl={0} spacing={4}>
        {faults.slice(0, MOST_SHOWN).map(({ field, message }) => (
          <List.Item key={field + message}>
            {field !== "" && (
              <Anchor component="button" type="button" inherit fw={600} mr={6} onClick={() => focus(field)}>
                {pathInWords(spec, field)}:
              </Anchor>
            )}
            {inWords(message)}
          </List.Item>
        ))}
        {faults.length > MOST_SHOWN && <List.Item>And {faults.length - MOST_SHOWN} more, marked above.</List.Item>}
      </List>
    </Alert>
  );
}
