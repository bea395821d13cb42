import { z } from "zod";
import { flag, fromDigits, id, moment, seconds, tag, typedUrl, wholeNumber, workerId } from "./fields.ts";
import { grouping, groupProblems } from "./groups.ts";
import { LIMITS } from "./limits.ts";

export const headCount = wholeNumber(1, LIMITS.fireCount);

const countError = `must be a whole number from 1 to ${LIMITS.fireCount}, or "all"`;
export const countOrAll = z.preprocess(
  (value: number | string) => (typeof value === "string" && /^\s*all\s*$/i.test(value) ? "all" : fromDigits(value)),
  z.union([z.int(countError).min(1, countError).max(LIMITS.fireCount, countError), z.literal("all")], countError),
);

/** Who may take a seat. */
export const audience = {
  tags: z.array(tag).max(LIMITS.tagsPerFire).optional().describe("Only workers who have every one of these tags."),
  workerIds: z.array(workerId).min(1).max(LIMITS.namedWorkers).optional().describe("Only these workers."),
};

/** What happens after the redirect. */
export const tracking = {
  track: flag.optional().describe("Add `seatToken` to the URL, and expect the task page to report an outcome."),
  timeLimitSeconds: seconds()
    .optional()
    .describe("A tracked seat with no outcome by then is given to someone else. Default a day."),
  maxAttempts: wholeNumber(1, 100).optional().describe("Workers tried for one place before the fire fails. Default 3."),
  maxFailures: wholeNumber(1, 10_000).optional().describe("Failures in a row before the fire fails. Default 10."),
  noticeClosedTab: flag.optional().describe("A seat fails when its tab closes. Every page must then load `seat.js`."),
  noticeWhenSafe: flag
    .optional()
    .describe("The same, but only once a rehearsal, a whole seat or a kit has shown the script on every page."),
};

export const fireRequest = z
  .strictObject({
    url: typedUrl,
    count: countOrAll,
    mode: z.enum(["race", "instant", "together"], 'must be "race", "instant" or "together"').default("race"),
    expiresInSeconds: seconds()
      .default(120)
      .describe("How long the fire looks for workers, once it is the oldest that does."),
    minCount: headCount.optional().describe("With `together`: the smallest group that may go at the deadline."),
    alertCount: headCount.optional().describe("Alert only this many of the longest-waiting at first."),
    widenAfterSeconds: seconds().optional().describe("Alert `alertCount` more this often. Default 10."),
    startAt: moment.optional(),
    after: id.optional().describe("Start when this fire of the same task has finished."),
    excludeWorkers: flag.optional().describe("With `after`: leave out the workers of that fire."),
    keepFilledSeconds: seconds().optional().describe("For this long, replace each worker who finishes or leaves."),
    ...audience,
    ...tracking,
    ...grouping,
  })
  .check(({ value: fire, issues }) => {
    const refuse = (field: keyof typeof fire, wrong: boolean, message: string): void => {
      if (wrong && fire[field] !== undefined) issues.push({ code: "custom", path: [field], message, input: fire });
    };
    refuse("minCount", fire.mode !== "together", 'needs the mode "together"');
    refuse("minCount", fire.count !== "all" && (fire.minCount ?? 0) > fire.count, "cannot be more than count");
    refuse("alertCount", fire.mode === "instant", 'has no use in the mode "instant", which alerts nobody');
    refuse("widenAfterSeconds", fire.alertCount === undefined, "needs alertCount");
    refuse("excludeWorkers", fire.excludeWorkers === true && fire.after === undefined, "needs after");
    for (const field of ["timeLimitSeconds", "keepFilledSeconds", "noticeClosedTab", "noticeWhenSafe"] as const) {
      refuse(field, fire.track !== true, "needs track to be true");
    }
    for (const field of ["roles", "onDropout", "meetOnce"] as const) {
      refuse(field, fire.mode !== "together", 'needs the mode "together"');
    }
    for (const [field, message] of groupProblems(fire, fire.count)) refuse(field, true, message);
    refuse("minCount", fire.roles !== undefined, "cannot be given with roles, which a smaller group would not fill");
    refuse("keepFilledSeconds", (fire.onDropout ?? "replace") !== "replace", 'needs onDropout to be "replace"');
  });

export type FireRequest = z.output<typeof fireRequest>;

export const readyRequest = z.strictObject({
  count: headCount,
  holdSeconds: seconds().default(30).describe("How long a worker who answered stays at attention."),
  expiresInSeconds: seconds().default(30),
  alertCount: headCount.optional(),
  ...audience,
});

export type ReadyRequest = z.output<typeof readyRequest>;

const fireMode = z.enum(["race", "instant", "together", "ready", "ask"]);
export const fireState = z.enum(["queued", "open", "filled", "expired", "cancelled", "failed"]);
export type FireMode = z.output<typeof fireMode>;
export type FireState = z.output<typeof fireState>;
export const fireView = z.object({
  id: z.string(),
  task: z.string(),
  url: z.string().nullable().describe("Null for a get-ready call or an ask."),
  mode: fireMode,
  state: fireState,
  reason: z.string().nullable().describe("Why the fire was cancelled, failed or made smaller."),
  count: z.int(),
  sent: z.int().describe("Places taken. A seat that failed no longer counts."),
  held: z.int().describe("Workers who accepted a group, or are being sent, and have not gone yet."),
  working: z.int(),
  completed: z.int(),
  failed: z.int(),
  track: z.boolean(),
  condition: z.string().nullable().describe("Drawn for a standing rule's group, once it has formed."),
  broken: z.boolean().describe("The group lost a member who was not replaced."),
  finished: z.boolean().describe("Nobody more will be sent, and no tracked seat is still working."),
  after: z.string().nullable(),
  expiresInMs: z.int().nullable().describe("Null while an older fire still wants workers."),
  createdAt: z.string(),
  startAt: z.string().nullable(),
  finishedAt: z.string().nullable(),
});

export type FireView = z.output<typeof fireView>;

export const ineligibility = z.enum([
  "away",
  "inTutorial",
  "onBreak",
  "missingTag",
  "notNamed",
  "excluded",
  "alreadySeated",
]);

export type Ineligibility = z.output<typeof ineligibility>;

export const eligibilityView = z.object({
  eligible: z.int(),
  ineligible: z.partialRecord(ineligibility, z.int()),
  shortRoles: z.array(z.string()).optional().describe("With `roles`: those that keep a group from forming."),
});
export type EligibilityView = z.output<typeof eligibilityView>;
