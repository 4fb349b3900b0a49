import { Anchor, Text, VisuallyHidden } from "@mantine/core";
import { type DragEvent, useState } from "react";
import { Link, useParams } from "react-router";
import { significant } from "../figures/numbers";
import { Loaded } from "../shell/Loaded";
import { Simulated } from "../shell/notices";
import { Page } from "../shell/Page";
import { type UnitInPlant, useUnitInPlant } from "../unit/queries";
import { PastImports, useImports } from "./PastImports";
import { Review } from "./Review";

export function ImportPage() {
  const { unit = "" } = useParams();
  return <Loaded query={useUnitInPlant(unit)}>{(found) => <Import {...found} />}</Loaded>;
}

function Import({ unit, plant }: UnitInPlant) {
  const [chosen, setChosen] = useState<{ file: File; turn: number }>();
  const past = useImports(unit.key);
  const [over, setOver] = useState(false);
  const choose = (files: FileList | null) => {
    const file = files?.[0];
    setChosen((before) => (file ? { file, turn: (before?.turn ?? 0) + 1 } : before));
  };
  const onDrag = (event: DragEvent) => {
    event.preventDefault();
    setOver(event.type === "dragover");
    if (event.type === "drop") {
      choose(event.dataTransfer.files);
    }
  };
  return (
    <Page
      title="Import history"
      badge={<Simulated when={unit.simulated} />}
      about={
        <>
          For{" "}
          <Anchor component={Link} to={`/units/${unit.key}`} inherit underline="always">
            {unit.name}
          </Anchor>
          , {plant.name}. Nothing is stored until you confirm.
        </>
      }
    >
      <label className="drop" data-over={over || undefined} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
        <VisuallyHidden>
          <input
            type="file"
            onChange={(event) => {
              choose(event.currentTarget.files);
              // Or the same file, once corrected, could not be chosen again.
              event.currentTarget.value = "";
            }}
          />
        </VisuallyHidden>
        <Text fw={600}>
          {chosen
            ? `${chosen.file.name} (${significant(chosen.file.size / 1e6, 2)} MB)`
            : "Drop a file here, or choose one"}
        </Text>
        <Text size="sm" c="dimmed">
          {chosen
            ? "Drop or choose another file to start again."
            : "An export as it is: CSV, a workbook or PI Web API JSON. It needs time and active power; reactive power, voltage and head are read if they are there."}
        </Text>
      </label>
      <Loaded query={past}>
        {(imports) => (
          <>
            {chosen && (
              <Review key={chosen.turn} unit={unit.key} zone={plant.timeZone} file={chosen.file} past={imports} />
            )}
            <PastImports unit={unit.key} zone={plant.timeZone} imports={imports} />
          </>
        )}
      </Loaded>
    </Page>
  );
}
