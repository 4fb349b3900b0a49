import { tickStep } from "d3-array";
import { type KeyboardEvent, type PointerEvent, type ReactNode, useMemo, useState } from "react";
import type { Api } from "../api/client";
import { Figure } from "../chart/Figure";
import { sizeToFit } from "../chart/text";
import { useSubtitle } from "../shell/subject";
import { FONT, INK } from "../shell/theme";
import { AXIS_HEIGHT } from "./Axes";
import { Legend, legendHeight } from "./Legend";
import { layOut, type MapContent } from "./layout";
import { Picture } from "./Picture";

interface Props {
  title: string;
  about: string;
  quantity?: string;
  content: MapContent;
  /** What to show for the load under the pointer. */
  readout?: (load: Api["ChartPoint"]) => ReactNode;
}

/** A narrower picture is scaled down, since its labels would not fit. */
const NARROWEST = 640;

const ARROWS: Record<string, [number, number]> = {
  ArrowLeft: [-1, 0],
  ArrowRight: [1, 0],
  ArrowUp: [0, 1],
  ArrowDown: [0, -1],
};

/** Contours over the capability chart. The pointer, a finger or the arrow keys pick a load on it. */
export function MapChart(props: Props) {
  return <Figure title={props.title}>{(width) => <Drawn {...props} width={Math.max(width, NARROWEST)} />}</Figure>;
}

function Drawn({ title, about, quantity, content, readout, width }: Props & { width: number }) {
  const layout = useMemo(() => layOut(content, width), [content, width]);
  const [cursor, setCursor] = useState<Api["ChartPoint"]>();
  const { frame } = layout;
  const height = Math.ceil(frame.bottom + AXIS_HEIGHT + legendHeight(content));
  const subtitle = useSubtitle(about);
  const step = tickStep(frame.x.invert(frame.left), frame.x.invert(frame.right), 300);

  function moveTo(reactive: number, active: number): boolean {
    const snap = (value: number) => Number((Math.round(value / step) * step).toPrecision(9));
    const load = { reactivePowerMvar: snap(reactive), activePowerMw: snap(active) };
    const [x, y] = frame.place(load);
    const inFrame = x >= frame.left && x <= frame.right && y >= frame.top && y <= frame.bottom;
    if (inFrame) {
      setCursor(load);
    }
    return inFrame;
  }

  function onPointer(event: PointerEvent) {
    const box = event.currentTarget.getBoundingClientRect();
    const scale = width / box.width;
    if (
      !moveTo(frame.x.invert((event.clientX - box.left) * scale), frame.y.invert((event.clientY - box.top) * scale))
    ) {
      setCursor(undefined);
    }
  }

  function onKey(event: KeyboardEvent) {
    const arrow = ARROWS[event.key];
    if (arrow) {
      event.preventDefault();
      const from = cursor ?? content.markers[0]?.load ?? { activePowerMw: 0, reactivePowerMvar: 0 };
      const stride = step * (event.shiftKey ? 10 : 1);
      moveTo(from.reactivePowerMvar + arrow[0] * stride, from.activePowerMw + arrow[1] * stride);
    } else if (event.key === "Escape") {
      setCursor(undefined);
    }
  }

  const [x, y] = cursor ? frame.place(cursor) : [0, 0];
  const reading = readout && {
    tabIndex: 0,
    onPointerMove: onPointer,
    onPointerDown: onPointer,
    onPointerLeave: (event: PointerEvent) => event.pointerType === "mouse" && setCursor(undefined),
    onBlur: () => setCursor(undefined),
    onKeyDown: onKey,
  };
  return (
    <>
      <svg
        role="img"
        aria-label={`${title}. ${subtitle}.${readout ? " The arrow keys read it." : ""}`}
        viewBox={`0 0 ${width} ${height}`}
        width={width}
        height={height}
        fontFamily={FONT}
        fontSize={12}
        fill={INK.dark}
        style={{ display: "block", maxWidth: "100%", height: "auto" }}
        {...reading}
      >
        <rect width={width} height={height} fill="white" />
        <text x={1} y={17} fontSize={16} fontWeight={600}>
          {title}
        </text>
        <text x={1} y={37} fill={INK.muted} fontSize={sizeToFit(subtitle, width)}>
          {subtitle}
        </text>
        <Picture content={content} layout={layout} />
        <Legend content={content} layout={layout} quantity={quantity} top={frame.bottom + AXIS_HEIGHT} />
        {cursor && (
          <path
            data-on-screen
            d={`M${frame.left},${y}H${frame.right}M${x},${frame.top}V${frame.bottom}`}
            stroke={INK.dark}
            strokeWidth={0.7}
            strokeDasharray="3 3"
          />
        )}
      </svg>
      <div
        aria-live="polite"
        style={{
          position: "absolute",
          top: frame.top + 6,
          pointerEvents: "none",
          ...(x > width / 2 ? { left: frame.left + 6 } : { right: 10 }),
        }}
      >
        {cursor && readout?.(cursor)}
      </div>
    </>
  );
}
