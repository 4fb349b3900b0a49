import { NativeSelect } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import { useQuery } from "@tanstack/react-query";
import { useState } from "react";
import { type Api, answer, api } from "../api/client";
import { Chart } from "../chart/Chart";
import { fixed } from "../figures/numbers";
import { Loaded } from "../shell/Loaded";
import { FromHistory } from "../shell/subject";
import { INK } from "../shell/theme";
import { useUnit } from "../unit/context";

const MONTHS = ["Jan", "Feb", "Mar", "Apr", "May", "Jun", "Jul", "Aug", "Sep", "Oct", "Nov", "Dec"];

/** Which days of a year the history covers, and where its gaps are. */
export function Calendar({ firstYear, lastYear }: { firstYear: number; lastYear: number }) {
  const { unit, history } = useUnit();
  const [year, setYear] = useState(lastYear);
  const params = { path: { unit: unit.key }, query: { year } };
  const coverage = useQuery({
    queryKey: ["coverage", params, history],
    queryFn: () => answer(api.GET("/api/v1/units/{unit}/history/coverage", { params })),
  });
  return (
    <>
      {lastYear > firstYear && (
        <NativeSelect
          label="Year"
          w={120}
          value={year}
          onChange={(event) => setYear(Number(event.currentTarget.value))}
          data={Array.from({ length: lastYear - firstYear + 1 }, (_, i) => String(firstYear + i))}
        />
      )}
      <Loaded query={coverage}>
        {(found) => (
          <FromHistory simulated={unit.simulated}>
            <Days {...found} />
          </FromHistory>
        )}
      </Loaded>
    </>
  );
}

function Days({ year, days }: Api["Coverage"]) {
  const cells = days.map((day) => ({
    ...day,
    x: Number(day.date.slice(8)),
    y: MONTHS[Number(day.date.slice(5, 7)) - 1],
  }));
  const partial = cells.filter(({ hours, coveredHours }) => coveredHours > 0 && hours - coveredHours >= 0.05);
  const share = days.reduce((sum, day) => sum + day.coveredHours, 0) / days.reduce((sum, day) => sum + day.hours, 0);
  return (
    <Chart
      title={`Coverage of ${year}: ${fixed(100 * share, 1)} %`}
      about="dark days are whole, pale ones show their missing hours, grey ones are empty"
      plot={{
        height: 330,
        padding: 0.08,
        x: { type: "band", label: "Day of the month", ticks: [1, 5, 10, 15, 20, 25, 30], tickSize: 0 },
        y: { type: "band", domain: MONTHS, label: null, tickSize: 0 },
        marks: [
          Plot.cell(cells, {
            x: "x",
            y: "y",
            fill: (day) => (partial.includes(day) ? INK.pale : day.coveredHours > 0 ? INK.accent : "#eceff1"),
            title: (day) => `${day.date}: ${fixed(day.coveredHours, 1)} of ${fixed(day.hours, 0)} h`,
          }),
          Plot.text(partial, {
            x: "x",
            y: "y",
            fontSize: 10,
            text: ({ hours, coveredHours }) => fixed(hours - coveredHours, hours - coveredHours < 1 ? 1 : 0),
          }),
        ],
      }}
    />
  );
}
