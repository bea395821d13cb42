import type { StandingRule, TaskSettings } from "../../contract/settings.ts";
import type { Draft } from "./draft.ts";
import type { Lobby } from "./lobby.ts";

// What a task's standing rule asks for, as every layer needs to know it.

export function updateLobby(draft: Draft, patch: Partial<Lobby>): void {
  draft.updateTask({ lobby: { ...draft.task.lobby, ...patch } });
}

/** The rule of a task that is an order for whole groups, and that recruits for nothing else. */
export function orderOfLobby({ purpose, standingRule }: TaskSettings): StandingRule | null {
  return purpose === "lobby" ? standingRule : null;
}

/** When the standing rule begins to call, if it has a start time. */
export function startsAt({ settings, moment }: Draft): number | null {
  const startAt = settings.standingRule?.startAt;
  return startAt === undefined ? null : Date.parse(startAt) + (moment.skewMs ?? 0);
}

/** Once roles or tags have changed, those who came before tell nothing of who can fill them. */
export function forgetWhoFits(draft: Draft): void {
  const { experience } = draft.task.lobby;
  if (experience.known > 0) updateLobby(draft, { experience: { ...experience, known: 0, fitting: [] } });
}
