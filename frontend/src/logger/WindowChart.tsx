import * as Plot from "@observablehq/plot";
import type { Api } from "../api/client";
import { Chart } from "../chart/Chart";
import { INK } from "../shell/theme";

export type Span = Pick<Api["Window"], "fromS" | "toS">;

export interface WindowProps {
  found: Api["SteadyWindows"];
  onMove: (spans: Span[]) => void;
}

/** Lets each of a mark's upright lines be dragged sideways. */
function dragged(onDrop: (line: number, time: number) => void): Plot.RenderFunction {
  return (index, scales, values, dimensions, context, next) => {
    const lines = next?.(index, scales, values, dimensions, context) ?? null;
    lines?.querySelectorAll("line").forEach((line, i) => {
      const xOf = ({ clientX, clientY }: PointerEvent) => {
        const { x } = new DOMPoint(clientX, clientY).matrixTransform(line.getScreenCTM()?.inverse());
        return Math.max(dimensions.marginLeft, Math.min(dimensions.width - dimensions.marginRight, x));
      };
      Object.assign(line.style, { cursor: "ew-resize", touchAction: "none" });
      line.onpointerdown = ({ pointerId }) => {
        line.setPointerCapture(pointerId);
        line.onpointermove = (event) => {
          line.x1.baseVal.value = xOf(event);
          line.x2.baseVal.value = xOf(event);
          line.onpointerup = (last) => onDrop(i, scales.scales.x?.invert?.(xOf(last)));
        };
      };
      line.addEventListener("lostpointercapture", () =>
        Object.assign(line, { onpointermove: null, onpointerup: null }),
      );
    });
    return lines;
  };
}

export function WindowChart({ found: { plot, steady, windows }, onMove }: WindowProps) {
  const length = (plot.at(-1)?.timeS ?? 0) - (plot[0]?.timeS ?? 0);
  const edge = (end: keyof Span) =>
    Plot.ruleX(windows, {
      x: end,
      stroke: INK.contrast,
      strokeWidth: 6,
      // Inside its own window, so that two which meet can each be caught.
      dx: end === "fromS" ? 3.5 : -3.5,
      strokeOpacity: 0.7,
      ariaLabel: (_: unknown, i: number) => `${end === "fromS" ? "Start" : "End"} of window ${i + 1}`,
      render: dragged((moved, time) =>
        onMove(
          windows.map((window, i) => {
            const dropped: Span = { ...window, [end]: length > 100 ? Math.round(time) : time };
            const { fromS, toS } = i === moved ? dropped : window;
            return { fromS: Math.min(fromS, toS), toS: Math.max(fromS, toS) };
          }),
        ),
      ),
    });
  return (
    <Chart
      title="Steady windows"
      about="drag an edge to move it"
      plot={{
        marginLeft: 96,
        x: { label: "Time (s)" },
        y: { label: steady, nice: true, insetTop: 16 },
        marks: [
          Plot.rectX(windows, { x1: "fromS", x2: "toS", fill: INK.pale, fillOpacity: 0.5 }),
          Plot.areaY(plot, { x: "timeS", y1: "min", y2: "max", fill: INK.accent, stroke: INK.accent, strokeWidth: 1 }),
          Plot.text(windows, {
            x: ({ fromS, toS }: Span) => (fromS + toS) / 2,
            text: (_: Span, i: number) => i + 1,
            frameAnchor: "top",
            dy: 2,
            fontWeight: 600,
          }),
          edge("fromS"),
          edge("toS"),
        ],
      }}
    />
  );
}
