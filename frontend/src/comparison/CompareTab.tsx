import { Alert, Anchor, Button, Group, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { Link, useSearchParams } from "react-router";
import { changesInWords } from "../analysis/AnalysisStatus";
import { JobProgress } from "../analysis/JobProgress";
import { follow } from "../analysis/jobs";
import { type Api, answer, api } from "../api/client";
import { daysAsPeriod, moment, period } from "../figures/times";
import { draftOf } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { inputSpec, only } from "../form/spec";
import { Unsaved } from "../form/Unsaved";
import { useForm } from "../form/useForm";
import { WithNameplates } from "../nameplate/GeneratorField";
import { Loaded } from "../shell/Loaded";
import { Empty, Warnings } from "../shell/notices";
import { FromResult } from "../shell/subject";
import { DataTable } from "../table/DataTable";
import { useUnit } from "../unit/context";
import { ComparisonView } from "./ComparisonView";

const SPEC = only(inputSpec("ComparisonRequest"), "designs");

export function CompareTab() {
  const chosen = useSearchParams()[0].get("comparison");
  return chosen === null ? <Start /> : <Stored key={chosen} id={chosen} />;
}

function Start() {
  const { unit, plant, history } = useUnit();
  const path = { unit: unit.key };
  const earlier = useQuery({
    queryKey: ["comparisons", unit.key],
    queryFn: () => answer(api.GET("/api/v1/units/{unit}/comparisons", { params: { path } })),
  });
  const designs = [unit.name, "Alternative"].map((name) => ({ name, generator: unit.generator }));
  return (
    <Stack>
      {history.samples === 0 ? (
        <Empty text="There is no history to compare designs on. Import one, or compare them on a set of weights.">
          <Button component={Link} to="/calculators/comparison" variant="default">
            Compare on weights
          </Button>
        </Empty>
      ) : (
        <CompareForm designs={designs} />
      )}
      <Loaded query={earlier}>
        {({ items }) =>
          items.length > 0 && (
            <DataTable
              title="Earlier comparisons"
              rows={items}
              columns={[
                { label: "Run", value: (row) => moment(row.createdAt, plant.timeZone) },
                {
                  label: "Designs",
                  value: namesIn,
                  show: (row) => (
                    <Anchor component={Link} to={`?comparison=${row.id}`} inherit>
                      {namesIn(row)}
                    </Anchor>
                  ),
                },
                { label: "Period", value: (row) => period(row, row.origin.timeZone) },
                { label: "State", value: (row) => (row.current ? "Current" : "Out of date") },
              ]}
            />
          )
        }
      </Loaded>
    </Stack>
  );
}

const namesIn = ({ request }: Api["StoredComparison"]) => request.designs.map(({ name }) => name).join(", ");

function CompareForm({ designs }: { designs: Api["Design"][] }) {
  const { unit, plant } = useUnit();
  const [, setAddress] = useSearchParams();
  const [first, setFirst] = useInputState("");
  const [last, setLast] = useInputState("");
  const [job, setJob] = useState<Api["Job"]>();
  const form = useForm(SPEC, draftOf({ designs }), async (input: Api["ComparisonRequest"]) => {
    const body = { ...input, ...daysAsPeriod(first, last, plant.timeZone) };
    const id = await follow(
      await answer(api.POST("/api/v1/units/{unit}/comparisons", { params: { path: { unit: unit.key } }, body })),
      setJob,
    );
    if (id !== undefined && location.pathname.endsWith(`/${unit.key}/compare`)) {
      setAddress({ comparison: id });
    }
  });
  return (
    <Stack component="form" onSubmit={form.submit} maw={1000}>
      <Text size="sm">
        Takes this unit's history through each design or bid. Take a nameplate from another unit, or edit it here.
      </Text>
      <WithNameplates>
        <Fields {...form.fields} />
      </WithNameplates>
      <FormFailure spec={inputSpec("ComparisonRequest")} error={form.error} />
      {form.pending && <JobProgress doing="Comparing" job={job} />}
      <Group align="end" gap="xs">
        <TextInput type="date" label="First day" value={first} onChange={setFirst} />
        <TextInput type="date" label="Last day" min={first} value={last} onChange={setLast} />
        <Button type="submit" disabled={form.pending}>
          Compare
        </Button>
      </Group>
      <Unsaved when={form.changed} />
    </Stack>
  );
}

function Stored({ id: comparison }: { id: string }) {
  const { unit } = useUnit();
  const stored = useQuery({
    queryKey: ["comparison", comparison],
    queryFn: async () => {
      const found = await answer(api.GET("/api/v1/comparisons/{comparison}", { params: { path: { comparison } } }));
      if (found.unit !== unit.key) {
        throw new Error("The comparison in this address is another unit's.");
      }
      return found;
    },
  });
  const [editing, setEditing] = useState(false);
  return (
    <Loaded query={stored}>
      {(found) => (
        <Stack>
          <Group justify="space-between">
            <Text size="sm">
              On the history of {period(found, found.origin.timeZone)}, {found.origin.timeZone}.
            </Text>
            <Button variant="default" aria-expanded={editing} onClick={() => setEditing(!editing)}>
              Change the designs
            </Button>
          </Group>
          {editing && <CompareForm designs={found.request.designs} />}
          {!found.current && <Alert color="yellow">Since this comparison, {changesInWords(found.changes)}.</Alert>}
          {found.result && (
            <FromResult result={found}>
              <Warnings warnings={found.result.warnings} />
              <ComparisonView result={found.result} />
            </FromResult>
          )}
        </Stack>
      )}
    </Loaded>
  );
}
