import { Button, Group, Modal, Stack, Text } from "@mantine/core";
import { useDisclosure } from "@mantine/hooks";
import { useMutation } from "@tanstack/react-query";
import { useNavigate } from "react-router";
import { type Api, answer, api } from "../api/client";
import { Failure } from "../shell/notices";

export function UseCurveButton({
  evaluation: { id, campaign, determinations, compliance },
}: {
  evaluation: Api["Evaluation"];
}) {
  const [opened, { open, close }] = useDisclosure();
  const navigate = useNavigate();
  const use = useMutation({
    mutationFn: () =>
      answer(
        api.POST("/api/v1/campaigns/{campaign}/evaluations/{evaluation}/turbine-curve", {
          params: { path: { campaign, evaluation: id } },
        }),
      ),
    onSuccess: (unit) => navigate(`/units/${unit.key}/turbine`),
  });
  return (
    determinations.some(({ curves }, i) => curves.length > 0 && compliance.guarantees[i]?.subject === "TURBINE") && (
      <>
        <Button variant="default" onClick={open}>
          Give the unit this curve
        </Button>
        <Modal
          opened={opened}
          onClose={close}
          title="Give the unit this turbine curve?"
          closeButtonProps={{ "aria-label": "Close" }}
        >
          <Stack>
            <Text size="sm">
              It replaces the unit's curve in a new revision. This evaluation is then out of date, so issue its report
              first.
            </Text>
            <Failure error={use.error} />
            <Group justify="end">
              <Button loading={use.isPending} onClick={() => use.mutate()}>
                Save as a new revision
              </Button>
            </Group>
          </Stack>
        </Modal>
      </>
    )
  );
}
