import type { ReactNode } from "react";
import { alwaysPaysReward } from "@/lib/contract/platform.ts";
import { TextField } from "../_shared/forms/fields.tsx";
import { MomentField } from "../_shared/forms/moment-field.tsx";
import { MoneyField, NumberField, USUAL_MAX_CENTS } from "../_shared/forms/number-fields.tsx";
import { RewardPayerField } from "../_shared/task/reward-payer.tsx";
import { Group, IN_SECONDS, type Settings } from "./group.tsx";

/** Amounts can be formatted only with a code of three letters, which a half-typed one is not. */
function currencyOf({ currency }: Settings["values"]): string {
  return /^[a-z]{3}$/i.test(currency) ? currency.toUpperCase() : "XXX";
}

export function PayGroup({ field, values }: Settings): ReactNode {
  const amount = { currency: currencyOf(values), maxCents: 1_000_000, usualMaxCents: USUAL_MAX_CENTS };
  return (
    <Group id="pay" title="Pay" about="What workers earn. Those who are here keep the terms that their page showed.">
      <MoneyField label="Wait pay per hour" required {...amount} maxCents={10_000_000} {...field("payCentsPerHour")} />
      <TextField
        label="Currency"
        hint="Such as USD, GBP or EUR. Fixed once anyone has earned money."
        required
        maxLength={3}
        {...field("currency")}
      />
      <MoneyField
        label="Base pay"
        hint="The reward for taking part, once for each worker and wave."
        placeholder="None"
        {...amount}
        {...field("basePayCents")}
      />
      {Boolean(values.basePayCents) && !alwaysPaysReward(values.platform) && (
        <RewardPayerField {...field("rewardPaidBy")} />
      )}
      <NumberField
        label="Leavers earn the reward after"
        hint="Left empty, it is 5 minutes on Prolific and at once elsewhere."
        unit="minutes"
        scale={60}
        max={1_440}
        {...field("rewardAfterSeconds")}
      />
      <MoneyField
        label="Pay per completed seat"
        hint="For fires that track their seats."
        required
        {...amount}
        {...field("seatPayCents")}
      />
      <MoneyField
        label="Largest payoff"
        hint="The most that one person can win in the task itself."
        placeholder="None"
        {...amount}
        {...field("maxPayoffCents")}
      />
      <MoneyField label="Bonus for a quick answer" required {...amount} {...field("quickBonusCents")} />
      <NumberField label="Quick means within" required {...IN_SECONDS} {...field("quickBonusSeconds")} />
    </Group>
  );
}

export function BudgetGroup({ field, values }: Settings): ReactNode {
  return (
    <Group
      id="budget"
      title="Budget and closing"
      about="Before the money runs out, and at closing time, everyone is dismissed with their pay and nobody else enters."
    >
      <MoneyField
        label="Budget"
        hint="Covers all pay, rewards and fees."
        placeholder="No limit"
        currency={currencyOf(values)}
        {...field("budgetCents")}
      />
      <NumberField
        label="Platform fee"
        hint="Left empty, it is 42.8% on Prolific and 0% elsewhere."
        unit="%"
        max={200}
        {...field("feePercent")}
      />
      <MomentField
        label="Closing time"
        hint="In your time zone. Left empty, the task stays open."
        ifPast="the task closes at once and everyone is dismissed"
        {...field("closesAt")}
      />
    </Group>
  );
}
