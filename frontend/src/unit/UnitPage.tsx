import { Button } from "@mantine/core";
import { Link, NavLink, Outlet, useParams, useSearchParams } from "react-router";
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

function Tabs(found: UnitInPlant) {
  const { unit, plant } = found;
  const { ratedPowerMva, ratedVoltageKv, ratedPowerFactor, frequencyHz } = unit.generator;
  const analysis = useSearchParams()[0].get("analysis");
  const search = analysis === null ? "" : `?${new URLSearchParams({ analysis })}`;
  return (
    <Page
      title={unit.name}
      badge={<Simulated when={unit.simulated} />}
      about={[
        plant.name,
        `${short(ratedPowerMva)} MVA`,
        `${short(ratedVoltageKv)} kV`,
        `power factor ${short(ratedPowerFactor)}`,
        `${short(frequencyHz)} Hz`,
      ].join(" · ")}
      actions={
        <Button component={Link} to="import">
          Import history
        </Button>
      }
    >
      <nav className="tabs" aria-label="Unit">
        {UNIT_TABS.map(({ path, label }) => (
          <NavLink key={path} to={{ pathname: `/units/${unit.key}${path && "/"}${path}`, search }} end>
            {label}
          </NavLink>
        ))}
      </nav>
      <Subject value={{ name: `${plant.name}, ${unit.name}`, simulated: false }}>
        <Outlet context={found} />
      </Subject>
    </Page>
  );
}
