import { Button, Group, Stack, Text, TextInput } from "@mantine/core";
import { useInputState } from "@mantine/hooks";
import { useQuery } from "@tanstack/react-query";
import { useSearchParams } from "react-router";
import { answer, api } from "../api/client";
import { fixed } from "../figures/numbers";
import { dayOf, daysAsPeriod, moment } from "../figures/times";
import { onSubmit } from "../form/useForm";
import { DeleteButton } from "../shell/DeleteButton";
import { Loaded } from "../shell/Loaded";
import { Empty } from "../shell/notices";
import { FromHistory } from "../shell/subject";
import { useUnit } from "../unit/context";
import { Calendar } from "./Calendar";
import { TrendCharts } from "./TrendCharts";

export function HistoryTab() {
  const { history, plant } = useUnit();
  const [address] = useSearchParams();
  const { firstSampleAt, lastSampleAt, samples } = history;
  if (firstSampleAt === undefined || lastSampleAt === undefined) {
    return <Empty text="There is no history yet. Import a file, or connect a historian under Feed." />;
  }
  const zone = plant.timeZone;
  const firstDay = address.get("firstDay") || dayOf(firstSampleAt, zone);
  const lastDay = address.get("lastDay") || dayOf(lastSampleAt, zone);
  return (
    <Stack>
      <Text size="sm">
        {fixed(samples, 0)} samples, from {moment(firstSampleAt, zone)} to {moment(lastSampleAt, zone)}, {zone}.
      </Text>
      <Calendar
        firstYear={Number(dayOf(firstSampleAt, zone).slice(0, 4))}
        lastYear={Number(dayOf(lastSampleAt, zone).slice(0, 4))}
      />
      <Days key={firstDay + lastDay} firstDay={firstDay} lastDay={lastDay} />
    </Stack>
  );
}

function Days({ firstDay, lastDay }: { firstDay: string; lastDay: string }) {
  const { unit, plant, history } = useUnit();
  const [address, setAddress] = useSearchParams();
  const [first, setFirst] = useInputState(firstDay);
  const [last, setLast] = useInputState(lastDay);
  const { from = "", to = "" } = daysAsPeriod(firstDay, lastDay, plant.timeZone);
  const params = { path: { unit: unit.key }, query: { from, to } };
  const trend = useQuery({
    queryKey: ["trend", params, history],
    queryFn: () => answer(api.GET("/api/v1/units/{unit}/history/trend", { params })),
  });
  const show = () => setAddress({ ...Object.fromEntries(address), firstDay: first, lastDay: last });
  return (
    <>
      <Group justify="space-between" align="end">
        <Group component="form" onSubmit={onSubmit(show)} align="end" gap="xs">
          <TextInput type="date" label="First day" value={first} onChange={setFirst} />
          <TextInput type="date" label="Last day" min={first} value={last} onChange={setLast} />
          <Button type="submit" variant="default">
            Show
          </Button>
        </Group>
        {first !== firstDay || last !== lastDay ? (
          <Text size="sm" c="dimmed">
            Show these days first, to export or delete them.
          </Text>
        ) : (
          <Group gap="xs">
            <Button
              variant="default"
              component="a"
              href={`/api/v1/units/${unit.key}/history/export.csv?${new URLSearchParams({ from, to })}`}
            >
              Export as CSV
            </Button>
            <DeleteButton
              label="Delete these days"
              consequence={`Every sample of ${unit.name} from ${firstDay} to ${lastDay} is deleted.`}
              remove={() => answer(api.DELETE("/api/v1/units/{unit}/history", { params }))}
            />
          </Group>
        )}
      </Group>
      <Loaded query={trend}>
        {(found) =>
          found.buckets.length === 0 ? (
            <Empty text="There is no sample in these days." />
          ) : (
            <FromHistory simulated={unit.simulated}>
              <TrendCharts trend={found} from={from} to={to} zone={plant.timeZone} />
            </FromHistory>
          )
        }
      </Loaded>
    </>
  );
}
