import { useNavigate, useSearchParams } from "react-router";
import type { Api } from "../api/client";
import { draftOf } from "../form/draft";
import { Loaded } from "../shell/Loaded";
import { Page } from "../shell/Page";
import { useStoredUnit } from "../unit/queries";
import { NameplateForm } from "./NameplateForm";

export function NewUnitPage() {
  const sister = useSearchParams()[0].get("like");
  return (
    <Page
      title="New unit"
      about="From the rating plate, the data sheet and the test report. Fields with * are required."
    >
      {sister === null ? <NewUnit /> : <SisterUnit of={sister} />}
    </Page>
  );
}

function SisterUnit({ of }: { of: string }) {
  return (
    <Loaded query={useStoredUnit(of)}>
      {({ plant, reversible, generator }) => <NewUnit known={{ plant, reversible, generator }} />}
    </Loaded>
  );
}

function NewUnit({ known }: { known?: Partial<Api["Unit"]> }) {
  const navigate = useNavigate();
  return <NameplateForm initial={draftOf(known)} onSaved={(unit) => navigate(`/units/${unit.key}`)} />;
}
