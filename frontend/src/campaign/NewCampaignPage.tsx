import { Button, Group, Stack } from "@mantine/core";
import { useNavigate } from "react-router";
import type { Api } from "../api/client";
import { fieldsOf } from "../form/draft";
import { Fields } from "../form/Fields";
import { FormFailure } from "../form/FormFailure";
import { chosenKey, withKeyFrom } from "../form/key";
import { only } from "../form/spec";
import { useForm } from "../form/useForm";
import { Page } from "../shell/Page";
import { useContractSpec } from "./ContractTab";
import { putCampaign } from "./queries";

export function NewCampaignPage() {
  const navigate = useNavigate();
  const spec = only(useContractSpec(), "title", "unit", "reason", "key");
  const form = useForm(spec, {}, async (input: Api["Campaign"]) => {
    const key = chosenKey({ key: input.key, name: input.title });
    await putCampaign(key, { ...input, key, revision: 0 });
    await navigate(`/campaigns/${key}`);
  });
  return (
    <Page title="New campaign" about="The contract, instruments and tests follow.">
      <Stack component="form" onSubmit={form.submit}>
        <Fields {...form.fields} spec={withKeyFrom(spec, { name: fieldsOf(form.draft).title })} />
        <FormFailure spec={spec} error={form.error} />
        <Group>
          <Button type="submit" loading={form.pending}>
            Create campaign
          </Button>
        </Group>
      </Stack>
    </Page>
  );
}
