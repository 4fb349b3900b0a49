import { useMay } from "../access/session";
import type { Api } from "../api/client";
import { draftOf } from "../form/draft";
import { StoredForm } from "../form/StoredForm";
import { changing, inputSpec, type RecordSpec, without } from "../form/spec";
import { useUnits } from "../unit/queries";
import { putCampaign, useCampaign } from "./queries";
import { askingForTolerance } from "./Verdicts";

const CONTRACT = askingForTolerance(inputSpec("Campaign"));

export function useContractSpec(): RecordSpec {
  const labels = Object.fromEntries((useUnits().data ?? []).map(({ key, name, plant }) => [key, `${name} (${plant})`]));
  return useMay("read")
    ? changing(CONTRACT, "unit", (field) => ({ ...field, kind: "choice", choices: Object.keys(labels), labels }))
    : CONTRACT;
}

export function ContractTab() {
  const campaign = useCampaign();
  return (
    <StoredForm
      spec={without(useContractSpec(), "key", "revision")}
      draft={draftOf(campaign)}
      revision={campaign.revision}
      save={(input: Api["Campaign"], revision) => putCampaign(campaign.key, { ...input, revision })}
    />
  );
}
