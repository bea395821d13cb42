import { lowRewardWarning } from "../../contract/minimum-pay.ts";
import { screensPeopleOut } from "../../contract/screening.ts";
import type { TaskSettings } from "../../contract/settings.ts";
import type { CheckView, ProjectionView } from "../../contract/study.ts";
import { formatDuration, formatMoney, plural } from "../../contract/words.ts";
import { prolificApi } from "../../platforms/prolific/api.ts";
import { factsOf, screenOutOf } from "../../platforms/prolific/codes.ts";
import { ProlificError } from "../../platforms/prolific/errors.ts";
import type { Study } from "../../platforms/prolific/replies.ts";
import { ruleWarnings } from "../../platforms/prolific/rules.ts";
import { urlsOfRule } from "../../rules/dispatch/standing-rule.ts";
import { taskUrlWarnings } from "../../rules/dispatch/task-url.ts";
import { tagsFromLists, tagsNeeded } from "../../rules/engine/rehearsal.ts";
import { seatPayWarnings } from "../../rules/engine/warnings.ts";
import type { Task } from "../../rules/model/records.ts";
import { presentWave } from "../../rules/model/waves.ts";
import { countTags } from "../../store/pool/lists.ts";
import { isPublicHost } from "../../support/hosts.ts";
import type { Core } from "../pool/core.ts";
import { lookAtTask } from "../pool/tasks.ts";
import { projectionOf } from "./projection.ts";

type Finding = [state: CheckView["state"], message: string];

function address(publicUrl: string): Finding {
  const remedy = "Deploy it as docs/deploy.md shows, with PUBLIC_URL set to its https:// address.";
  if (!isPublicHost(publicUrl)) return ["needed", `Workers elsewhere cannot reach ${publicUrl}. ${remedy}`];
  if (!publicUrl.startsWith("https:")) return ["needed", `Without HTTPS, workers get no notifications. ${remedy}`];
  return ["done", `Workers come to ${publicUrl}. Open a preview on your phone to be sure that they can.`];
}

function groups({ standingRule: rule }: TaskSettings): Finding {
  if (!rule) return ["needed", "Say where groups go, how large they are and how many you want."];
  const [copied] = urlsOfRule(rule).flatMap(taskUrlWarnings);
  if (copied) return ["needed", copied];
  if (!rule.track)
    return ["advised", "Seats are not tracked, so nobody learns of a dropout. Turn on “Track each seat”."];
  if (rule.timeLimitSeconds === undefined) {
    return ["advised", "A group that stalls holds its place for a day. Give the seats a time limit."];
  }
  const limit = formatDuration(rule.timeLimitSeconds * 1_000);
  return ["done", `${plural(rule.maxGroups, "group")} of ${rule.groupSize}, each with ${limit} to finish.`];
}

function roles(unobtainable: readonly string[]): Finding {
  if (unobtainable.length === 0) return ["done", "Workers can get every tag that a group needs."];
  const names = unobtainable.map((tag) => `“${tag}”`).join(" or ");
  return ["needed", `Nobody can get the tag ${names}, so no group can form. Have an entry question give it.`];
}

function wayBack({ platform }: TaskSettings, hasToken: boolean): Finding {
  if (platform?.kind === "prolific") {
    if (platform.completionCode) return ["done", "Workers go back to Prolific with your completion code."];
    if (hasToken) return ["advised", "There is no completion code yet. Start the recruiter, or enter your study's."];
    return ["needed", "Without a completion code nobody can submit on Prolific. Enter your study's."];
  }
  if (platform?.completionUrl) return ["done", "Workers go to your completion URL when they are done."];
  if (!platform || platform.kind === "link") return ["done", "Workers end at their receipt."];
  return ["needed", "Without a completion URL nobody gets credit on their platform. Enter your study's."];
}

/** Goes by the study as Prolific has it now, where that can be read. */
async function platformRules(core: Core, task: Task): Promise<Finding | false> {
  const wave = presentWave(task);
  if (wave.platform?.kind !== "prolific") return false;
  const study = await tryToRead(core, wave.platform.studyId);
  // Starting the recruiter copies the study's own screen-out code.
  const hasUnusedCode = study && screenOutOf(study) && !wave.platform.screenOutCode && screensPeopleOut(task.settings);
  if (hasUnusedCode) return ["needed", "The study has a paid screen-out. Enter its code, or start the recruiter."];
  const warnings = ruleWarnings(task.settings, study ? { ...wave, study: factsOf(study) } : wave);
  const minutes = study?.estimated_completion_time;
  const tooLow = minutes && lowRewardWarning(study.reward, minutes * 60, task.settings.currency);
  if (tooLow) warnings.push({ kind: "belowMinimum", message: `${tooLow} Raise the reward on Prolific.` });
  if (warnings.length === 0) return false;
  const isForbidden = warnings.some(({ kind }) => kind === "unpaidScreenOut");
  return [isForbidden ? "needed" : "advised", warnings.map(({ message }) => message).join(" ")];
}

async function tryToRead({ config }: Core, studyId: string | undefined): Promise<Study | undefined> {
  try {
    return studyId === undefined
      ? undefined
      : await prolificApi(config, { timeoutMs: 4_000, retries: 0 })?.getStudy(studyId);
  } catch (error) {
    if (error instanceof ProlificError) return undefined;
    throw error;
  }
}

function consent({ onboarding }: TaskSettings): Finding {
  if (onboarding?.consent?.trim()) return ["done", "Workers are asked for consent before they wait."];
  return ["advised", "Workers are not asked for consent. Add a form, unless your task asks for it itself."];
}

function pay(settings: TaskSettings): Finding {
  const { platform, basePayCents, payCentsPerHour, seatPayCents, maxPayoffCents, currency } = settings;
  const [warning] = seatPayWarnings(settings, settings.standingRule, "the standing rule");
  if (warning) return ["needed", warning];
  if (platform?.kind === "prolific" && !basePayCents) {
    return ["needed", "The budget and the workers' terms leave out Prolific's reward. Enter it as the base pay."];
  }
  if (basePayCents && (platform?.kind ?? "link") === "link" && settings.rewardPaidBy === "platform") {
    return ["advised", "The reward is on no list to pay, since a platform is said to pay it. If you pay it, say so."];
  }
  const parts = [
    `${formatMoney(payCentsPerHour, currency)} an hour for waiting`,
    ...(basePayCents ? [`a reward of ${formatMoney(basePayCents, currency)}`] : []),
    ...(seatPayCents ? [`${formatMoney(seatPayCents, currency)} for a completed seat`] : []),
    ...(maxPayoffCents ? [`up to ${formatMoney(maxPayoffCents, currency)} in the task`] : []),
  ];
  return ["done", `Workers earn ${new Intl.ListFormat("en").format(parts)}.`];
}

function budget({ budgetCents, currency }: TaskSettings, projection: ProjectionView): Finding {
  const { projectedCents, leastCents, budgetCents: enoughCents } = projection;
  const money = (cents: number): string => formatMoney(cents, currency);
  if (projectedCents === null || leastCents === null || enoughCents === null) {
    if (budgetCents === null) return ["needed", "Nothing limits what this task can spend. Set a budget."];
    return ["done", `At most ${money(budgetCents)} is spent.`];
  }
  const advice = `It is likely to cost ${money(projectedCents)}, and ${money(enoughCents)} is enough 19 times in 20.`;
  if (budgetCents === null) return ["needed", `Nothing limits what this task can spend. Set a budget. ${advice}`];
  if (budgetCents >= enoughCents)
    return ["done", `${money(budgetCents)} covers the likely ${money(projectedCents)}, with fees.`];
  return [
    budgetCents < leastCents ? "needed" : "advised",
    `The budget is ${money(budgetCents)}. With fees the study costs ${money(leastCents)} before any waiting or dropout. ${advice}`,
  ];
}

export async function checklistOf(core: Core, taskName: string): Promise<CheckView[]> {
  const { settings, task } = await lookAtTask(core, taskName);
  const { standingRule: rule, purpose } = settings;
  const fromLists = tagsFromLists(settings);
  const listed = fromLists.length > 0 ? await countTags(core.db.read, task.id) : [];
  const findings: [CheckView["id"], Finding | false][] = [
    ["groups", (purpose === "lobby" || rule !== null) && groups(settings)],
    [
      "roles",
      tagsNeeded(settings).length > 0 && roles(fromLists.filter((tag) => !listed.some((each) => each.tag === tag))),
    ],
    ["pay", pay(settings)],
    ["budget", budget(settings, await projectionOf(core, taskName))],
    ["consent", consent(settings)],
    ["wayBack", wayBack(settings, core.config.PROLIFIC_API_TOKEN !== undefined)],
    ["platformRules", await platformRules(core, task)],
    ["address", address(core.links.publicUrl)],
  ];
  return findings.flatMap(([id, finding]) => (finding ? [{ id, state: finding[0], message: finding[1] }] : []));
}
