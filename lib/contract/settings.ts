import { z } from "zod";
import {
  cents,
  decimal,
  flag,
  line,
  markdown,
  moment,
  orNumber,
  seconds,
  tag,
  typedUrl,
  wholeNumber,
} from "./fields.ts";
import { audience, headCount, tracking } from "./fires.ts";
import { conditions, grouping, groupProblems } from "./groups.ts";
import { LIMITS } from "./limits.ts";
import { onboarding } from "./onboarding.ts";
import { rewardPayer } from "./participants.ts";
import { platformSetting } from "./platform.ts";
import { TOOLS } from "./tools.ts";

function hasCents(currency: string): boolean {
  if (!Intl.supportedValuesOf("currency").includes(currency)) return false;
  return new Intl.NumberFormat("en", { style: "currency", currency }).resolvedOptions().maximumFractionDigits === 2;
}

const standingRule = z
  .strictObject({
    url: typedUrl,
    groupSize: headCount,
    maxGroups: wholeNumber(1, 100_000),
    tags: audience.tags,
    ...tracking,
    ...grouping,
    conditions: conditions.optional().describe("Each group is drawn one, so that each gets its share of whole groups."),
    seed: orNumber(line(100)).optional().describe("Replays the draw of conditions and of free roles."),
    closeWhenDone: flag.optional().describe("Close the task when the last group has finished."),
  })
  .check(({ value: rule, issues }) => {
    const untracked = (["timeLimitSeconds", "noticeClosedTab", "noticeWhenSafe"] as const)
      .filter((field) => rule.track !== true && rule[field] !== undefined)
      .map((field) => [field, "needs track to be true"] as const);
    for (const [field, message] of [...untracked, ...groupProblems(rule, rule.groupSize)]) {
      issues.push({ code: "custom", path: [field], message, input: rule });
    }
  });

export type StandingRule = z.output<typeof standingRule>;

export const taskSettings = z.strictObject({
  purpose: z.enum(["onDemand", "lobby"]).describe("What the console leads with: the trigger, or a lobby's progress."),
  tool: z.enum(TOOLS).nullable().describe("What the task is made with. The console shows its recipe."),
  title: line(LIMITS.taskNameLength).nullable().describe("What workers see in place of the task's name."),
  payCentsPerHour: wholeNumber(0, 10_000_000).describe("Wait pay. Workers keep the rate that they entered at."),
  currency: line(3).toUpperCase().refine(hasCents, "must be the code of a currency with cents, such as USD or GBP"),
  basePayCents: cents.nullable().describe("The reward, once per worker and wave."),
  rewardPaidBy: rewardPayer,
  rewardAfterSeconds: seconds(0)
    .nullable()
    .describe("Who leaves after waiting this long earns the reward. Null is 300 on Prolific, else 0."),
  seatPayCents: cents.describe("Paid for each tracked seat that is completed."),
  maxPayoffCents: cents
    .nullable()
    .describe("The most that one seat can win in the task. It is set aside with the seat."),
  quickBonusCents: cents.describe("Paid to a worker who takes a seat by clicking within `quickBonusSeconds`."),
  quickBonusSeconds: seconds(),
  graceSeconds: seconds(0).describe("How long a dropped worker keeps their place."),
  maxWaitSeconds: seconds().describe("The longest paid wait. Then the worker is dismissed."),
  alertSeconds: seconds().describe("How long a worker has to answer an alert."),
  instructions: markdown.describe("Markdown for the waiting page."),
  returnToPool: flag.describe("A worker who finishes a tracked seat starts a new stay."),
  oncePerWorker: flag.describe("A worker who has had a seat cannot enter again."),
  maxMisses: wholeNumber(0, 1_000).describe("Missed alerts before a worker is dismissed. 0 is no limit."),
  missExpirySeconds: seconds().describe("How long a miss counts."),
  checkEverySeconds: seconds().nullable().describe('Ask "Still there?" this often.'),
  maxBreakSeconds: seconds(0).describe("The longest unpaid break. 0 turns breaks off."),
  maxPoolSize: wholeNumber(0, 1_000_000).nullable(),
  tagCaps: z
    .array(z.strictObject({ tag, max: wholeNumber(0, 1_000_000) }))
    .max(LIMITS.tagsPerFire)
    .describe("How many with each tag may wait at once."),
  lowPoolBelow: headCount.nullable().describe("Send the `pool.low` webhook when fewer than this are online."),
  closesAt: moment.nullable().describe("Then everyone is paid and dismissed, and nobody enters."),
  budgetCents: wholeNumber(0, 2_000_000_000).nullable().describe("Covers all pay, rewards and fees."),
  feePercent: decimal(0, 200).nullable().describe("The platform's fee and tax. Null is 42.8 on Prolific, else 0."),
  platform: platformSetting.nullable(),
  onboarding: onboarding.nullable().describe("Consent and a tutorial, once per worker."),
  standingRule: standingRule.nullable().describe("Whenever `groupSize` workers are waiting, send them together."),
});

export type TaskSettings = z.output<typeof taskSettings>;

export const settingsPatch = taskSettings.partial();

/** The settings that have no bearing on what a task costs. */
export const FREE_SETTINGS: readonly (keyof TaskSettings)[] = [
  "purpose",
  "tool",
  "title",
  "instructions",
  "alertSeconds",
  "lowPoolBelow",
];

export const DEFAULT_SETTINGS: TaskSettings = {
  purpose: "onDemand",
  tool: null,
  title: null,
  payCentsPerHour: 800,
  currency: "USD",
  basePayCents: null,
  rewardPaidBy: "platform",
  rewardAfterSeconds: null,
  seatPayCents: 0,
  maxPayoffCents: null,
  quickBonusCents: 0,
  quickBonusSeconds: 3,
  graceSeconds: 90,
  maxWaitSeconds: 1_800,
  alertSeconds: 30,
  instructions: "",
  returnToPool: false,
  oncePerWorker: false,
  maxMisses: 3,
  missExpirySeconds: 3_600,
  checkEverySeconds: null,
  maxBreakSeconds: 600,
  maxPoolSize: null,
  tagCaps: [],
  lowPoolBelow: null,
  closesAt: null,
  budgetCents: null,
  feePercent: null,
  platform: null,
  onboarding: null,
  standingRule: null,
};
