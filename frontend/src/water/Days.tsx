import { Group, TextInput } from "@mantine/core";
import type { ReactNode } from "react";
import { useSearchParams } from "react-router";
import { daysAsPeriod } from "../figures/times";

const dayIn = (address: URLSearchParams, name: string) =>
  /^(19[5-9]|2[01]\d)\d-\d\d-\d\d$/.exec(address.get(name) ?? "")?.[0] ?? "";

/** The period that the address holds, in whole days of a time zone. */
export function useDays(zone: string) {
  const [address] = useSearchParams();
  return daysAsPeriod(dayIn(address, "first"), dayIn(address, "last"), zone);
}

export function Days({ children }: { children?: ReactNode }) {
  const [address, setAddress] = useSearchParams();
  return (
    <Group align="end" gap="xs">
      {Object.entries({ first: "First day", last: "Last day" }).map(([name, label]) => (
        <TextInput
          key={name}
          type="date"
          label={label}
          defaultValue={dayIn(address, name)}
          onChange={(event) =>
            setAddress({ ...Object.fromEntries(address), [name]: event.currentTarget.value }, { replace: true })
          }
        />
      ))}
      {children}
    </Group>
  );
}
