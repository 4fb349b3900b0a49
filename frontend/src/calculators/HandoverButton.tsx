import { Button, Checkbox, Group, Modal, NativeSelect, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useState } from "react";
import { useNavigate } from "react-router";
import { entriesOf, fieldsOf, textOf } from "../form/draft";
import { METHODS, type Method, pointFields } from "./methods";
import { type Offer, offersOf, taking } from "./offers";
import type { Evidence } from "./Result";
import { handTo, workIn } from "./work";

interface Props {
  method: Method;
  result: Evidence;
  simulated: boolean;
}

/** Carries a result's discharges or losses into the points of a turbine test, so that no one retypes them. */
export function HandoverButton({ method, result, simulated }: Props) {
  const [opened, { open, close }] = useDisclosure();
  const offers = offersOf(method.name, result, simulated);
  return (
    offers.length > 0 && (
      <>
        <Button variant="default" onClick={open}>
          Use in a turbine test
        </Button>
        <Modal
          opened={opened}
          onClose={close}
          size="lg"
          title="Use in a turbine test"
          closeButtonProps={{ "aria-label": "Close" }}
        >
          <Handover offers={offers} simulated={simulated} />
        </Modal>
      </>
    )
  );
}

const NEW = "new";

function Handover({ offers, simulated }: { offers: Offer[]; simulated: boolean }) {
  const navigate = useNavigate();
  const takers = METHODS.filter((method) => pointFields(method).some(({ name }) => name === offers[0]?.field));
  const [target, setTarget] = useState(takers[0]?.name ?? "");
  const [keepExample, setKeepExample] = useState(false);
  const [chosen, setChosen] = useState<Record<number, string>>({});
  const found = workIn(target);
  const work = found && (keepExample || !found.fromExample) ? found : { draft: {}, fromExample: false };
  const points = entriesOf(fieldsOf(work.draft).points);
  const vacant = points.flatMap((point, i) => (fieldsOf(point)[offers[0]?.field ?? ""] ? [] : [String(i)]));
  const places = offers.map((_, i) => chosen[i] ?? vacant[i] ?? NEW);
  const twice = (place: string, i: number) => place !== NEW && place !== "" && places.indexOf(place) < i;

  function hand() {
    const changed = [...points];
    offers.forEach((offer, i) => {
      if (places[i] !== "") {
        const place = places[i] === NEW ? changed.length : Number(places[i]);
        changed[place] = taking(changed[place], offer);
      }
    });
    const gone = ["dischargeM3s", "generatorLossKw"]
      .filter((typed) => changed.every((point) => !fieldsOf(point)[typed]))
      .map((typed) => `points.${typed}`);
    const uncertainties = entriesOf(fieldsOf(work.draft).uncertainties).filter(
      (row) => !gone.includes(textOf(fieldsOf(row).field)),
    );
    navigate(
      handTo(target, {
        draft: { ...fieldsOf(work.draft), points: changed, uncertainties },
        fromExample: work.fromExample,
      }),
    );
  }

  return (
    <Stack>
      <NativeSelect
        label="Calculator"
        data={takers.map(({ name, title }) => ({ value: name, label: title }))}
        value={target}
        onChange={(event) => {
          setTarget(event.currentTarget.value);
          setChosen({});
        }}
      />
      {found?.fromExample && (
        <Checkbox
          label="Keep what is in its form, which began as the worked example"
          checked={keepExample}
          onChange={(event) => {
            setKeepExample(event.currentTarget.checked);
            setChosen({});
          }}
        />
      )}
      {offers.map(({ label }, i) => (
        <NativeSelect
          // biome-ignore lint/suspicious/noArrayIndexKey: two figures may be equal
          key={i}
          label={`${label} goes into`}
          value={places[i]}
          error={twice(places[i] ?? "", i) && "Another figure goes there."}
          onChange={(event) => setChosen({ ...chosen, [i]: event.currentTarget.value })}
          data={[
            ...points.map((point, place) => {
              const power = textOf(fieldsOf(point).electricalPowerMw);
              return { value: String(place), label: `Point ${place + 1}${power && `, ${power} MW`}` };
            }),
            { value: NEW, label: "A new point" },
            { value: "", label: "Leave out" },
          ]}
        />
      ))}
      <Text size="sm" c="dimmed">
        Each figure takes its uncertainty, its method and this result's warnings along.
        {simulated && " It is marked as simulated."}
      </Text>
      <Group justify="end">
        <Button disabled={places.some(twice)} onClick={hand}>
          Go to the test
        </Button>
      </Group>
    </Stack>
  );
}
