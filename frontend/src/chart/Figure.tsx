import { Button, Group } from "@mantine/core";
import { useElementSize } from "@mantine/hooks";
import { type ReactNode, useContext } from "react";
import { Subject } from "../shell/subject";
import { savePng, saveSvg } from "./saveChart";

/** Gives a chart its width, and the buttons that download it. */
export function Figure({ title, children }: { title: string; children: (width: number) => ReactNode }) {
  const { ref, width } = useElementSize<HTMLElement>();
  const { name } = useContext(Subject);
  const button = (format: string, save: (chart: SVGSVGElement, title: string) => unknown) => (
    <Button
      variant="subtle"
      size="compact-xs"
      aria-label={`Download ${title} as ${format}`}
      onClick={(event) => {
        const chart = event.currentTarget.closest("figure")?.querySelector("svg");
        if (chart) {
          save(chart, `${name} ${title}`);
        }
      }}
    >
      {format}
    </Button>
  );
  return (
    <figure ref={ref} aria-label={title} style={{ margin: 0, position: "relative", minWidth: 0 }}>
      {width > 0 && children(Math.floor(width))}
      {/* A narrow picture is scaled down, and has no room for them beside its title. */}
      <Group gap={0} justify="end" pos={width < 480 ? "static" : "absolute"} top={0} right={0}>
        {button("SVG", saveSvg)}
        {button("PNG", savePng)}
      </Group>
    </figure>
  );
}
