// How soon the groups that are at work may call for more people.
import type { StandingRule } from "../../contract/settings.ts";
import type { Draft } from "../model/draft.ts";
import { estimateGame } from "./experience.ts";

export interface Outlook {
  /** How many more times a group, or with `replace` a member, is likely to be wanted. */
  readonly expected: number;
  /** How often that happens just now. */
  readonly perMs: number;
  /** How many people are wanted each time. */
  readonly people: number;
}

/** The chance that more than `slack` of these members drop out. */
export function chanceOfBreak(members: number, slack: number, dropoutRate: number): number {
  let [term, holds] = [(1 - dropoutRate) ** members, 0];
  for (let lost = 0; lost <= Math.min(slack, members); lost += 1) {
    holds += term;
    term *= ((members - lost) / (lost + 1)) * (dropoutRate / (1 - dropoutRate));
  }
  return Math.max(0, 1 - holds);
}

export function breakOutlook(draft: Draft, rule: StandingRule): Outlook {
  const { lengthMs, dropoutRate } = estimateGame(draft, rule);
  const refills = (rule.onDropout ?? "replace") === "replace";
  const startedAt = new Map(
    draft.seats.filter(({ attempt }) => attempt === 1).map((seat) => [seat.fireId, seat.takenAt]),
  );
  let [expected, perMs] = [0, 0];
  for (const { id, options, broken, working, completed, places } of draft.liveFires()) {
    if (!options.byRule || broken || working === 0) continue;
    const elapsedMs = draft.now - (startedAt.get(id) ?? draft.now);
    const leftMs = Math.max(lengthMs - elapsedMs, lengthMs / 10);
    const risk = (dropoutRate * leftMs) / lengthMs;
    const slack = working + completed - Math.min(places, options.minGroupSize ?? places);
    const chance = refills ? working * risk : chanceOfBreak(working, slack, risk);
    expected += chance;
    perMs += chance / leftMs;
  }
  return { expected, perMs, people: refills ? 1 : rule.groupSize };
}
