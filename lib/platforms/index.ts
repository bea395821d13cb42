import type { Logger } from "pino";
import { isPlaceholder } from "../contract/fields.ts";
import type { PlatformSetting } from "../contract/platform.ts";
import type { JoinRequest } from "../contract/stays.ts";
import { passableParams } from "../rules/dispatch/task-url.ts";
import type { Params, Participant, Task } from "../rules/model/records.ts";
import { standingOf } from "../rules/model/standing.ts";
import { hasMovedOn } from "../rules/people/terms.ts";
import type { Clock } from "../support/clock.ts";
import type { Config } from "../support/config.ts";
import type { Signer } from "../support/signer.ts";
import { connect } from "./connect.ts";
import { checkSignature, link } from "./link.ts";
import { NOT_ASKED, type Platform, type Verdict } from "./platform.ts";
import { ProlificEntry } from "./prolific/entry.ts";
import { prolific } from "./prolific/index.ts";
import { sona } from "./sona.ts";

const PLATFORMS: Record<PlatformSetting["kind"], Platform<PlatformSetting>> = { link, prolific, connect, sona };
const ID_PARAMS = ["workerId", "PROLIFIC_PID", "participantId"];

function settingOf(task: Task): PlatformSetting {
  return task.settings.platform ?? { kind: "link" };
}

/** Checks an entry with the task's platform. It throws a `Refusal` to keep the worker out. */
export type EntryCheck = (task: Task, request: JoinRequest) => Promise<Verdict>;

export function createEntryCheck(around: { config: Config; log: Logger; clock: Clock; signer: Signer }): EntryCheck {
  const prolificEntry = new ProlificEntry(around.config, around.clock, around.log);
  return async (task, request) => {
    const setting = settingOf(task);
    if (setting.kind === "prolific") return prolificEntry.check(setting, request);
    return setting.kind === "link" && setting.signed ? checkSignature(around.signer, task, request) : NOT_ASKED;
  };
}

/** The worker's id among an entry link's parameters. A placeholder is returned only if nothing was filled in. */
export function workerIdOf(query: Readonly<Record<string, string>>): string | undefined {
  const given = ID_PARAMS.map((name) => query[name]?.trim() ?? "").filter((value) => value !== "");
  return given.find((value) => !isPlaceholder(value)) ?? given[0];
}

/** The end of the entry link's query, with the placeholders that the task's platform fills in. */
export function entryQuery(task: Task): string {
  const setting = settingOf(task);
  return PLATFORMS[setting.kind].entryQuery(setting);
}

/** Stand-ins for the parameters that the task's platform puts in an entry link. */
export function rehearsalParams(task: Task, workerId: string): Params {
  const names = [...new URLSearchParams(entryQuery(task)).keys()];
  return passableParams(
    Object.fromEntries(names.map((name) => [name, ID_PARAMS.includes(name) ? workerId : "preview"])),
  );
}

/** Where the platform wants a participant who is done. A code is good only for the study that they came through. */
export function exitOf(task: Task, participant: Participant): { url: string; platform: string } | null {
  const { verified, terms, workerId } = participant;
  const setting = (verified && hasMovedOn(task.settings, terms) && terms.study) || settingOf(task);
  const { wayOut } = standingOf(participant);
  const platform = PLATFORMS[setting.kind];
  const url = wayOut && platform.exitUrl(setting, wayOut, workerId);
  return url === null ? null : { url, platform: platform.name };
}

/** What the task's platform expects of someone who took a place and gets no reward, if anything. */
export function giveBackAdvice(task: Task): string | undefined {
  return PLATFORMS[settingOf(task).kind].giveBack;
}
