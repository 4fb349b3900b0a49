import { Button, Group, Stack, Text } from "@mantine/core";
import { useMutation } from "@tanstack/react-query";
import { useState } from "react";
import { type Api, answer, api, faultsOf, Refusal } from "../api/client";
import { View } from "../calculators/results/typical-nameplate";
import { percent } from "../figures/numbers";
import { type Draft, draftOf, fieldsOf, isBlank, readDraft } from "../form/draft";
import { Fields, Section } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { inputSpec, only } from "../form/spec";
import { Warnings } from "../shell/notices";

const PLATE = inputSpec("RatingPlate");

/** Fills what is still empty in a nameplate with typical values for its rating, each marked as such. */
export function TypicalValues({ generator, onChange }: { generator: Draft; onChange: (generator: Draft) => void }) {
  const [extra, setExtra] = useState<Draft>({});
  const [offered, setOffered] = useState("");
  const typed = fieldsOf(generator);
  const offer = useMutation({
    mutationFn: () => {
      const { value, faults } = readDraft(PLATE, { ...typed, ...fieldsOf(extra) });
      if (faults.length > 0) {
        throw new Refusal({ errors: faults });
      }
      return answer(api.POST("/api/v1/calculations/typical-nameplate", { body: value as Api["RatingPlate"] }));
    },
    onSuccess: (result) => {
      const typical = fieldsOf(draftOf(result.generator));
      // An earlier offer gives way to this one, unless it has been edited.
      const empty = Object.keys(typical).filter(
        (name) => isBlank(typed[name]) || (name === "losses" && JSON.stringify(typed.losses) === offered),
      );
      setOffered(JSON.stringify(typical.losses));
      const assumed = empty.some((name) => ["xdPu", "xqPu", "xpPu", "saturation"].includes(name));
      onChange({
        ...typed,
        ...Object.fromEntries(empty.map((name) => [name, typical[name]])),
        typicalReactances: assumed ? "true" : typed.typicalReactances,
      });
    },
  });
  return (
    <Section title="Only a rating plate?">
      <Stack gap="xs">
        <Text size="sm">
          With the rating and speed above, Hydroeta fills in typical reactances, losses and saturation where they are
          empty. Every result then says that they are assumed.
        </Text>
        <Fields
          spec={only(PLATE, "ratedEfficiencyPct")}
          draft={extra}
          onChange={setExtra}
          faults={faultsOf(offer.error)}
        />
        <Group>
          <Button variant="default" loading={offer.isPending} onClick={() => offer.mutate()}>
            Fill in typical values
          </Button>
        </Group>
        <FormFailure spec={PLATE} error={offer.error} />
        {offer.data && (
          <>
            <Text size="sm" role="status">
              {JSON.stringify(typed.losses) === offered
                ? `The typical values give ${percent(offer.data.ratedEfficiencyPct)} at the rated point.`
                : "The losses below are as you typed them. Keep their source up to date."}
            </Text>
            <Warnings warnings={offer.data.warnings} />
            <View result={{ ...offer.data, toConfirm: offer.data.toConfirm.slice(0, 5) }} />
          </>
        )}
      </Stack>
    </Section>
  );
}
