import { Button, Group } from "@mantine/core";
import { useNavigate } from "react-router";
import type { Api } from "../../api/client";
import { draftOf, fieldsOf } from "../../form/draft";
import { DataTable } from "../../table/DataTable";
import type { ViewProps } from "../methods";
import { handTo, workIn } from "../work";

const PCT = { unit: "%", decimals: 2 };

export function View({ result, input }: ViewProps<Api["Calibration"], Api["CalibrationInput"]>) {
  const navigate = useNavigate();
  function predict() {
    const { draft = {}, fromExample = false } = workIn("turbine-curve") ?? {};
    const calibrated = {
      type: "PROPELLER",
      model: input.model ?? "BRANDT_DOERING",
      constants: draftOf(result.constants),
    };
    navigate(
      handTo("turbine-curve", {
        draft: { ...fieldsOf(draft), ...calibrated },
        fromExample: fromExample || workIn("turbine-calibration")?.fromExample === true,
      }),
    );
  }
  return (
    <>
      <DataTable
        title="Peak of each turbine"
        rows={result.turbines}
        columns={[
          { label: "Turbine", value: (row) => row.name },
          { label: "Measured", ...PCT, value: (row) => row.measuredPct },
          { label: "Predicted, before", ...PCT, value: (row) => row.beforePct },
          { label: "Predicted, after", ...PCT, value: (row) => row.afterPct },
          { label: "Predicted from the others", ...PCT, value: (row) => row.leftOutPct },
        ]}
      />
      <Group>
        <Button variant="default" onClick={predict}>
          Predict with these constants
        </Button>
      </Group>
    </>
  );
}
