import type { ReactNode } from "react";
import type { RewardPayer } from "@/lib/contract/participants.ts";
import type { PlatformSetting } from "@/lib/contract/platform.ts";
import { SelectField } from "../forms/fields.tsx";

const PAYERS = [
  ["requester", "I do"],
  ["platform", "The recruiting platform"],
] as const;

const HINTS = {
  requester: "It is added to each worker’s pay, and is in your payouts.",
  platform: "It is left out of your payouts. You mark it as paid once the platform has paid it.",
};

/** A plain link has no platform behind it that would pay. */
export function usualPayer(kind: PlatformSetting["kind"]): RewardPayer {
  return kind === "link" ? "requester" : "platform";
}

export function RewardPayerField(field: { value: RewardPayer; onChange: (payer: RewardPayer) => void }): ReactNode {
  return <SelectField label="Who pays the reward" hint={HINTS[field.value]} options={PAYERS} {...field} />;
}
