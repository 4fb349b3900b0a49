import { Anchor } from "@mantine/core";

/** Names the fields that are kept out of the way, and shows them. */
export function More({ more }: { more: { labels: string[]; show: () => void } | undefined }) {
  return (
    more && (
      <Anchor component="button" type="button" className="whole-row" size="xs" ta="left" onClick={more.show}>
        More: {more.labels.join(" · ").toLowerCase()}
      </Anchor>
    )
  );
}
