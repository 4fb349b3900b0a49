import { Anchor, Button } from "@mantine/core";
import { Link, NavLink, Outlet, useParams, useSearchParams } from "react-router";
import { Only } from "../access/Only";
import type { Api } from "../api/client";
import { short } from "../figures/numbers";
import { Loaded } from "../shell/Loaded";
import { Simulated } from "../shell/notices";
import { Page } from "../shell/Page";
import { Subject } from "../shell/subject";
import { type UnitInPlant, useUnitInPlant } from "./queries";
import { UNIT_TABS } from "./tabs";

export function UnitPage() {
  const { unit = "" } = useParams();
  return <Loaded query={useUnitInPlant(unit)}>{(found) => <Tabs key={unit} {...found} />}</Loaded>;
}

const isAssumed = ({ typicalReactances, losses }: Api["Generator"]) =>
  typicalReactances || [losses, ...(losses.origins ?? [])].some(({ source }) => source === "TYPICAL");

function Tabs(found: UnitInPlant) {
  const { unit, plant } = found;
  const { ratedPowerMva, ratedVoltageKv, ratedPowerFactor, frequencyHz } = unit.generator;
  const shared = [...useSearchParams()[0]].filter(([name]) => name === "analysis" || name === "voltageKv");
  const search = new URLSearchParams(shared).toString();
  return (
    <Page
      title={unit.name}
      badge={<Simulated when={unit.simulated} />}
      about={
        <>
          <Anchor component={Link} to={`/plants/${plant.key}`} inherit underline="always">
            {plant.name}
          </Anchor>
          {[
            "",
            `${short(ratedPowerMva)} MVA`,
            `${short(ratedVoltageKv)} kV`,
            `power factor ${short(ratedPowerFactor)}`,
            `${short(frequencyHz)} Hz`,
          ].join(" · ")}
        </>
      }
      actions={
        <Only to="write">
          <Button component={Link} to="import">
            Import history
          </Button>
        </Only>
      }
    >
      <nav className="tabs" aria-label="Unit">
        {UNIT_TABS.map(({ path, label }) => (
          <NavLink key={path} to={{ pathname: `/units/${unit.key}${path && "/"}${path}`, search }} end>
            {label}
          </NavLink>
        ))}
      </nav>
      <Subject
        value={{ name: `${plant.name}, ${unit.name}`, cautions: isAssumed(unit.generator) ? ["typical values"] : [] }}
      >
        <Outlet context={found} />
      </Subject>
    </Page>
  );
}
