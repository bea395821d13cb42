// Settings that are allowed, and are unlikely to do what the requester means.
import type { TaskSettings } from "../../contract/settings.ts";
import type { Draft } from "../model/draft.ts";
import { closesBeforeStart } from "../people/start-time.ts";

/** Why seat pay cannot be earned in a fire or a rule, if it cannot. */
export function seatPayWarnings(
  { seatPayCents }: TaskSettings,
  sender: { track?: boolean } | null,
  name: string,
): string[] {
  if (seatPayCents === 0 || !sender || sender.track) return [];
  return [`Nobody can earn the seat pay, because ${name} does not track its seats. Turn tracking on, or set it to 0.`];
}

export function lobbyWarnings(draft: Draft): string[] {
  const { standingRule: rule, tool } = draft.settings;
  const goesShort = rule !== null && (rule.minGroupSize ?? rule.groupSize) < rule.groupSize;
  return [
    closesBeforeStart(draft) && "The task closes before its start time, so no group can go. Change one of the two.",
    goesShort &&
      tool === "otree" &&
      "oTree waits for every member. Allow smaller groups only if your apps fix no PLAYERS_PER_GROUP, and every page has a timeout.",
  ].filter((warning) => warning !== false);
}
