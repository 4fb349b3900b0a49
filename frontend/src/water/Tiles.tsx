import { Paper, SimpleGrid, Text } from "@mantine/core";
import { fixed } from "../figures/numbers";

/** Three digits, which is all that an estimate deserves. */
export function rounded(value: number | undefined, unit = ""): string {
  const digits = value === undefined ? value : Number(value.toPrecision(3));
  const decimals = Math.min(3, Math.max(0, 2 - Math.floor(Math.log10(Math.abs(digits || 100)))));
  return fixed(digits, decimals) + (unit && value !== undefined ? `\u00a0${unit}` : "");
}

type Tile = [label: string, value: string, about?: string] | false;

/** The few figures that an owner came for. Estimates have a dashed frame. */
export function Tiles({ tiles, estimated }: { tiles: Tile[]; estimated: boolean }) {
  return (
    <SimpleGrid cols={{ base: 2, md: 4 }} spacing="xs">
      {tiles
        .filter((tile) => tile !== false)
        .map(([label, value, about]) => (
          <Paper
            key={label}
            bg={estimated ? undefined : "water.0"}
            bd={estimated ? "1.5px dashed gray.6" : undefined}
            p="xs"
            role="group"
            aria-label={label}
          >
            <Text size="sm">{label}</Text>
            <Text fz={22} fw={600} lh={1.3} c="water.9" fs={estimated ? "italic" : undefined}>
              {value}
            </Text>
            <Text size="xs" c="dimmed">
              {about}
            </Text>
          </Paper>
        ))}
    </SimpleGrid>
  );
}
