import { z } from "zod";
import { lobbyView } from "./groups.ts";
import { waveView } from "./platform.ts";
import { scriptFinding } from "./seats.ts";
import { taskSettings } from "./settings.ts";

const setAside = z.object({
  for: z
    .enum(["rewards", "undecided", "places", "openSeats", "workingSeats", "waiting", "payoffs"])
    .describe(
      "Rewards of those who have entered and not yet connected; rewards that await your decision; rewards of places " +
        "bought on the platform; pay for seats; for those who wait, rounding and gaps that may yet be paid; and payoffs.",
    ),
  count: z.int(),
  cents: z.int().describe("With fees."),
});

const spendView = z.object({
  earnedCents: z.int().describe("All that workers have earned so far, open stays included, without base pay."),
  spentCents: z.int().describe("Earnings, fees, and the rewards of those who have earned one or are taking part."),
  committedCents: z.int().describe("`spentCents` plus what is set aside."),
  setAside: z.array(setAside),
  seatCents: z.int().describe("The most that a tracked seat or an answer costs now, with the quick bonus and fees."),
  burnCentsPerHour: z.int(),
  secondsLeft: z.number().nullable().describe("Until the budget runs out at this rate."),
});

export const taskView = z.object({
  name: z.string(),
  online: z.int().describe("Connected and ready to be fired."),
  inTutorial: z.int(),
  onBreak: z.int(),
  away: z.int().describe("Quiet for 3 s, or disconnected and within the grace period."),
  workerUrl: z.string().describe("The entry link to give to the task's platform."),
  demo: z.boolean(),
  paused: z.boolean(),
  pauseReason: z.string().nullable().describe("Why the standing rule paused the task, if it did."),
  closed: z.enum(["requester", "closingTime", "budget", "lastGroup"]).nullable(),
  archived: z.boolean(),
  madeByLink: z.boolean().describe("A worker's link created it, and nobody has changed its settings since."),
  queued: z.int().describe("Fires that are queued or open."),
  queueCapacity: z.int(),
  groupsSent: z.int().describe("By the standing rule, without those that broke."),
  lobby: lobbyView.nullable(),
  wave: z.int().describe("The number of the wave that newcomers enter."),
  waves: z.array(waveView),
  working: z.int().describe("Tracked seats that have not ended."),
  scriptFindings: z.array(scriptFinding).describe("What the latest task URLs have shown of `seat.js`."),
  hasAllowList: z.boolean(),
  announcement: z.string().nullable(),
  spend: spendView,
  warnings: z.array(z.string()).describe("Settings that do not work together."),
  createdAt: z.string(),
  ...taskSettings.shape,
});

export const statsView = z.object({
  samples: z.array(z.object({ at: z.string(), online: z.int(), spentCents: z.int() })),
  responses: z.array(z.object({ at: z.string(), count: z.int(), medianMs: z.int(), p90Ms: z.int() })),
  medianMs: z.int().nullable(),
  p90Ms: z.int().nullable(),
});

export type SpendView = z.output<typeof spendView>;
export type SetAside = z.output<typeof setAside>;
export type TaskView = z.output<typeof taskView>;
export type StatsView = z.output<typeof statsView>;
