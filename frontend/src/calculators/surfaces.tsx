import { SimpleGrid } from "@mantine/core";
import * as Plot from "@observablehq/plot";
import { extent, range } from "d3-array";
import type { Api } from "../api/client";
import { Chart } from "../chart/Chart";
import { fixed, significant } from "../figures/numbers";
import { INK } from "../shell/theme";
import { DataTable } from "../table/DataTable";

export function SurfaceTable({ surfaces }: { surfaces: Api["SurfaceLoss"][] }) {
  return (
    <DataTable
      title="Surfaces"
      rows={surfaces}
      columns={[
        { label: "Surface", value: (row) => row.name },
        { label: "Area", unit: "m²", decimals: 2, value: (row) => row.areaM2 },
        { label: "Mean temperature", unit: "°C", decimals: 1, value: (row) => row.meanTemperatureC },
        { label: "Coefficient", unit: "W/m²K", decimals: 2, value: (row) => row.heatTransferWM2K },
        { label: "Heat", unit: "kW", value: (row) => row.lossKw },
      ]}
    />
  );
}

/** The picture of each surface that has one: its pixels, or its isotherms. */
export function Thermograms({
  surfaces,
  losses,
  of = "",
}: {
  surfaces: Api["Surface"][];
  losses: Api["SurfaceLoss"][];
  of?: string;
}) {
  const charts = losses.flatMap(({ name, areaM2, lossKw }, i) => {
    const { temperaturesC, isotherms } = surfaces[i]?.thermogram ?? {};
    const about = `${of}${significant(areaM2, 3)} m², ${significant(lossKw, 3)} kW`;
    const plot = temperaturesC ? pixels(temperaturesC) : isotherms && bars(isotherms);
    // biome-ignore lint/suspicious/noArrayIndexKey: two surfaces may share a name
    return plot ? [<Chart key={i} title={`Thermogram of ${name}`} about={about} plot={plot} />] : [];
  });
  return charts.length > 0 && <SimpleGrid cols={{ base: 1, md: 2 }}>{charts}</SimpleGrid>;
}

const SCALE_STEPS = 64;

/** The colour scale is drawn as part of the picture, so that it stays with a download. */
function pixels(rows: number[][]): Plot.PlotOptions {
  const values = rows.flat();
  const [width, height] = [rows[0]?.length ?? 1, rows.length];
  const [low = 0, high = 0] = extent(values);
  const at = (share: number) => low + share * (high - low);
  const bar = { x1: 1.03 * width, x2: 1.07 * width };
  return {
    height: Math.min(640, Math.max(220, 100 + (470 * height) / width)),
    marginRight: 70,
    x: { label: "Pixel", grid: false, domain: [0, bar.x2], ticks: [0, width] },
    y: { label: "Pixel", grid: false, domain: [height, 0], ticks: [0, height] },
    color: { scheme: "inferno", domain: [low, high > low ? high : low + 1] },
    marks: [
      Plot.raster(values, { width, height, imageRendering: "pixelated" }),
      Plot.rect(range(SCALE_STEPS), {
        ...bar,
        y1: (step: number) => height * (1 - step / SCALE_STEPS),
        y2: (step: number) => height * (1 - (step + 1) / SCALE_STEPS),
        fill: (step: number) => at((step + 0.5) / SCALE_STEPS),
        shapeRendering: "crispEdges",
      }),
      Plot.text([0, 0.25, 0.5, 0.75, 1], {
        x: bar.x2,
        y: (share: number) => height * (1 - share),
        text: (share: number) => `${fixed(at(share), 1)} °C`,
        textAnchor: "start",
        dx: 6,
      }),
    ],
  };
}

function bars(isotherms: Api["Isotherm"][]): Plot.PlotOptions {
  const place = { x: "temperatureC", y: (isotherm: Api["Isotherm"]) => isotherm.areaM2 ?? isotherm.pixels };
  return {
    height: 300,
    x: { label: "Temperature (°C)", inset: 16 },
    y: { label: isotherms[0]?.areaM2 === undefined ? "Pixels" : "Area (m²)", nice: true },
    marks: [Plot.ruleX(isotherms, { ...place, stroke: INK.accent, strokeWidth: 8 })],
  };
}
