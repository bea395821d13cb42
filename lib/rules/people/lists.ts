import type { Draft } from "../model/draft.ts";
import { forgetWhoFits } from "../model/order.ts";
import { endStay } from "./stay.ts";

// What a change to a list of worker ids means for those who are waiting. Whoever is shut out is paid first.

export interface Listed {
  /** Of those on the list who are waiting, at least. */
  readonly keys: ReadonlySet<string>;
  readonly isEmpty: boolean;
}

export function applyBans(draft: Draft, bannedKeys: ReadonlySet<string>): void {
  for (const stay of draft.openStays()) if (bannedKeys.has(stay.workerKey)) endStay(draft, stay, "banned");
}

/** An empty allow list shuts nobody out. */
export function applyAllowList(draft: Draft, { keys, isEmpty }: Listed): void {
  draft.updateTask({ hasAllowList: !isEmpty });
  if (isEmpty) return;
  for (const stay of draft.openStays()) if (!keys.has(stay.workerKey)) endStay(draft, stay, "notAllowed");
}

export function applyTag(draft: Draft, tag: string, taggedKeys: ReadonlySet<string>): void {
  forgetWhoFits(draft);
  for (const stay of draft.openStays()) {
    const tagged = taggedKeys.has(stay.workerKey) || draft.participantOf(stay).entryTags.includes(tag);
    if (tagged === stay.tags.includes(tag)) continue;
    const tags = tagged ? [...stay.tags, tag] : stay.tags.filter((other) => other !== tag);
    // A worker who has just become eligible gets a whole countdown.
    draft.stays.update(stay, { tags, readySince: draft.now });
  }
}
