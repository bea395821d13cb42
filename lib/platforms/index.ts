import type { Logger } from "pino";
import { isPlaceholder } from "../contract/fields.ts";
import { alwaysPaysReward, type PlatformSetting } from "../contract/platform.ts";
import type { JoinRequest } from "../contract/stays.ts";
import { passableParams } from "../rules/dispatch/task-url.ts";
import type { Participant } from "../rules/model/participant.ts";
import type { Params, Task, Wave } from "../rules/model/records.ts";
import { presentWave, waveOf, waveOfStudy } from "../rules/model/waves.ts";
import { standingOf } from "../rules/people/standing.ts";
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

function settingOf({ platform }: Pick<Wave, "platform">): PlatformSetting {
  return platform ?? { kind: "link" };
}

/** Checks an entry with the platform of the wave that its link is for. It throws a `Refusal` to keep the worker out. */
export type EntryCheck = (task: Task, wave: Wave, request: JoinRequest) => Promise<Verdict>;

export function createEntryCheck(around: { config: Config; log: Logger; clock: Clock; signer: Signer }): EntryCheck {
  const prolificEntry = new ProlificEntry(around.config, around.clock, around.log);
  return async (task, wave, request) => {
    const setting = settingOf(wave);
    if (setting.kind === "prolific") return prolificEntry.check(setting, request);
    return setting.kind === "link" && setting.signed ? checkSignature(around.signer, task, request) : NOT_ASKED;
  };
}

/** Whether a link looks like those of a wave's platform. Only Prolific's name their study. */
function isLinkOf({ platform }: Wave, params: JoinRequest["params"]): boolean {
  if (platform?.kind === "prolific") return params.SESSION_ID !== undefined;
  const isConnect = params.source === "connect" || params.participantId !== undefined;
  return params.SESSION_ID === undefined && isConnect === (platform?.kind === "connect");
}

/** How a worker came into one wave. */
export type PastEntry = Pick<Participant, "wave" | "submissionId"> & { readonly params: Params };

/** Prolific's links name a submission, and Connect's a project. */
function isSameLink(past: PastEntry, { SESSION_ID, projectId }: JoinRequest["params"]): boolean {
  if (past.submissionId !== null) return past.submissionId === SESSION_ID?.trim();
  return past.params.some(([name, value]) => name === "projectId" && value === projectId);
}

/** The wave that an entry link is for, given the worker's own records. In doubt it is the present one. */
export function waveOfLink(task: Task, { params }: JoinRequest, records: readonly PastEntry[]): Wave {
  const present = presentWave(task);
  const same = records.findLast((record) => isSameLink(record, params));
  if (same) return waveOf(task, same);
  if (isLinkOf(present, params)) {
    return (present.platform?.kind === "prolific" && params.STUDY_ID && waveOfStudy(task, params.STUDY_ID)) || present;
  }
  const entered = task.waves.filter(({ number }) => records.some(({ wave }) => wave === number));
  return entered.findLast((wave) => isLinkOf(wave, params)) ?? present;
}

/** The worker's id among an entry link's parameters. A placeholder is returned only if nothing was filled in. */
export function workerIdOf(query: Readonly<Record<string, string>>): string | undefined {
  const given = ID_PARAMS.map((name) => query[name]?.trim() ?? "").filter((value) => value !== "");
  return given.find((value) => !isPlaceholder(value)) ?? given[0];
}

/** The end of the entry link's query, with the placeholders that the task's platform fills in. */
export function entryQuery(task: Task): string {
  const setting = settingOf(task.settings);
  return PLATFORMS[setting.kind].entryQuery(setting);
}

/** Stand-ins for the parameters that the task's platform puts in an entry link. */
export function rehearsalParams(task: Task, workerId: string): Params {
  const names = [...new URLSearchParams(entryQuery(task)).keys()];
  return passableParams(
    Object.fromEntries(names.map((name) => [name, ID_PARAMS.includes(name) ? workerId : "preview"])),
  );
}

/** Where the platform of their own wave wants a participant who is done. */
export function exitOf(task: Task, participant: Participant): { url: string; platform: string } | null {
  const wave = waveOf(task, participant);
  const setting = settingOf(wave);
  const { wayOut } = standingOf(participant);
  if (alwaysPaysReward(setting) && participant.settlement === "owed") return null;
  const platform = PLATFORMS[setting.kind];
  const url = wayOut && platform.exitUrl(setting, wayOut, { workerId: participant.workerId, study: wave.study });
  return url === null ? null : { url, platform: platform.name };
}

/** What a wave's platform expects of someone who took a place and gets no reward, if anything. */
export function giveBackAdvice(wave: Wave): string | undefined {
  return PLATFORMS[settingOf(wave).kind].giveBack;
}
