import type { EndReason } from "@/lib/contract/stays.ts";

/** Why a stay ended, as its requester is told. */
export const END_REASONS: Record<EndReason, string> = {
  sent: "Sent to the task",
  dismissed: "Dismissed",
  left: "Left",
  disconnected: "Disconnected",
  neverConnected: "Never connected",
  noRoom: "Found no room",
  switchedTask: "Entered another task",
  maxWait: "Reached the longest wait",
  platformTimeLimit: "Neared the platform’s time limit",
  breakTooLong: "Break ran out",
  missed: "Missed too many alerts",
  banned: "Banned",
  notAllowed: "Not on the allow list",
  alreadyTookPart: "Had taken part already",
  declinedConsent: "Declined consent",
  failedTutorial: "Failed the tutorial",
  screenedOut: "Screened out by a question",
  tagFull: "Their tag was at its cap",
  noSound: "Could not hear the chime",
  closingTime: "The task closed",
  budget: "The budget ran out",
  imported: "Imported",
};
