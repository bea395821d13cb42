import { z } from "zod";
import { flag, line, namedList, tag, typedUrl, wholeNumber } from "./fields.ts";
import { LIMITS } from "./limits.ts";

const name = line(LIMITS.tagLength);

const role = z.strictObject({
  name,
  count: wholeNumber(1, LIMITS.fireCount),
  tags: z.array(tag).max(LIMITS.tagsPerFire).optional().describe("Only workers who have every one of these."),
});

const condition = z.strictObject({
  name,
  url: typedUrl.optional().describe("In place of the rule's."),
  weight: wholeNumber(1, 1_000).optional().describe("Its share of the groups. Default 1."),
});

export const roles = namedList(role, LIMITS.roles);
export const conditions = namedList(condition, LIMITS.conditions);

export type Role = z.output<typeof role>;
export type Condition = z.output<typeof condition>;

/** What a `together` fire and a standing rule have in common. */
export const grouping = {
  roles: roles.optional().describe("Their counts add up to the group's size."),
  onDropout: z
    .enum(["replace", "continue", "dissolve"], 'must be "replace", "continue" or "dissolve"')
    .optional()
    .describe("When a tracked seat fails: refill it (the default), let the others go on, or release them with pay."),
  meetOnce: flag.optional().describe("No two people who have been in a group of this task are grouped again."),
};

type Grouping = { [Field in keyof typeof grouping]?: z.output<(typeof grouping)[Field]> } & { track?: boolean };

/** Each field of a group of this size that is wrong, with why. */
export function groupProblems(group: Grouping, size: number | "all"): [keyof typeof grouping, string][] {
  const places = group.roles?.reduce((sum, each) => sum + each.count, 0) ?? size;
  const isLarge = size === "all" || size > LIMITS.meetOnceGroupSize;
  const problems: [keyof typeof grouping, string, boolean][] = [
    ["roles", `have ${places} places in all, but the group's size is ${size}`, places !== size],
    ["onDropout", "needs track to be true", group.onDropout !== undefined && group.track !== true],
    ["meetOnce", `needs a group of at most ${LIMITS.meetOnceGroupSize}`, group.meetOnce === true && isLarge],
  ];
  return problems.flatMap(([field, message, isWrong]) => (isWrong ? [[field, message]] : []));
}

/** How far a standing rule has come. */
export const lobbyView = z.object({
  seed: z.string().describe("Give a rule this `seed` to replay the draw of conditions."),
  conditions: z.array(z.object({ name: z.string(), groups: z.int(), target: z.int() })),
  underWay: z.int().describe("Of the groups sent, those that are still at their task, and so may yet break."),
  finished: z.int().describe("Of the groups sent, those whose task is over."),
  broken: z.int(),
  noticesClosedTabs: z.boolean().describe("A closed tab ends its seat, at each of the rule's URLs."),
  roles: z.array(z.object({ name: z.string(), count: z.int(), waiting: z.int().describe("Could fill it now.") })),
  shortRoles: z.array(z.string()).describe("The roles that keep the next group from forming."),
  overBudget: z.boolean().describe("The budget cannot cover the next group's seats."),
});

export type LobbyView = z.output<typeof lobbyView>;
