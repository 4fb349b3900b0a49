import * as Plot from "@observablehq/plot";
import { useEffect, useRef } from "react";
import { short } from "../figures/numbers";
import { useSubtitle } from "../shell/subject";
import { FONT, INK } from "../shell/theme";
import { Figure } from "./Figure";
import { sizeToFit } from "./text";

interface Props {
  title: string;
  /** What it holds for: a voltage, a period. */
  about?: string;
  plot: Plot.PlotOptions;
}

/** A chart in the product's style. Its title is part of the picture, so it stays with a download. */
export function Chart(props: Props) {
  return <Figure title={props.title}>{(width) => <Drawn {...props} width={Math.max(width, 480)} />}</Figure>;
}

function axis(scale: Plot.ScaleOptions | undefined): Plot.ScaleOptions {
  const numeric = scale?.type === undefined || scale.type === "linear";
  return { labelAnchor: "center", labelArrow: "none", ...(numeric && { grid: true, tickFormat: short }), ...scale };
}

function Drawn({ title, about, plot, width }: Props & { width: number }) {
  const holder = useRef<HTMLDivElement>(null);
  const subtitle = useSubtitle(about);
  useEffect(() => {
    const marginLeft = plot.marginLeft ?? 64;
    const heading = { frameAnchor: "top-left", dx: 1 - marginLeft, ariaHidden: "true" } as const;
    const chart = Plot.plot({
      width,
      height: 400,
      marginTop: 54,
      marginBottom: 46,
      marginRight: 24,
      ...plot,
      marginLeft,
      ariaLabel: `${title}. ${subtitle}`,
      style: { fontFamily: FONT, fontSize: "12px", color: INK.dark, background: "white" },
      x: axis(plot.x),
      y: axis(plot.y),
      marks: [
        Plot.text([title], { ...heading, dy: -51, fontSize: 16, fontWeight: 600 }),
        Plot.text([subtitle], { ...heading, dy: -30, fill: INK.muted, fontSize: sizeToFit(subtitle, width) }),
        ...(plot.marks ?? []),
      ],
    });
    chart.setAttribute("role", "img");
    // The picture has one name. Plot also names each of its parts, which have no role to bear a name.
    for (const part of chart.querySelectorAll("g[aria-label]:not([role])")) {
      part.toggleAttribute("data-on-screen", part.hasAttribute("data-on-screen") || part.ariaLabel === "tip");
      part.removeAttribute("aria-label");
    }
    holder.current?.append(chart);
    return () => chart.remove();
  }, [title, subtitle, plot, width]);
  return <div ref={holder} />;
}
