import { z } from "zod";
import { askRequest, askView } from "./asks.ts";
import { dueItem } from "./due.ts";
import { ERROR_STATUS } from "./errors.ts";
import { fireRequest, fireState, fireView, readyRequest } from "./fires.ts";
import { ending, participantView } from "./participants.ts";
import {
  approvalView,
  ledgerEntryView,
  partView,
  paymentView,
  payoutPreview,
  payoutView,
  paySummary,
  workerPay,
} from "./pay.ts";
import { recruiterView } from "./recruiter.ts";
import { apiKeyView } from "./rights.ts";
import { groupView, seatState, seatView } from "./seats.ts";
import { settingsPatch } from "./settings.ts";
import { endReason, stayView, waitTimeView, workerState } from "./stays.ts";
import { taskView } from "./tasks.ts";
import { deliveryView, webhookView } from "./webhooks.ts";

export const errorBody = z.object({
  error: z.object({ code: z.enum(Object.keys(ERROR_STATUS)), message: z.string() }),
});

/** The types that a generated client has by name. Each reads the same wherever it is used, in a request or in a reply. */
export const SCHEMA_NAMES: Readonly<Record<string, z.ZodType>> = {
  Error: errorBody,
  Task: taskView,
  SettingsPatch: settingsPatch,
  FireRequest: fireRequest,
  ReadyRequest: readyRequest,
  Fire: fireView,
  FireState: fireState,
  AskRequest: askRequest,
  Ask: askView,
  Seat: seatView,
  SeatState: seatState,
  Group: groupView,
  Stay: stayView,
  EndReason: endReason,
  WaitTime: waitTimeView,
  WorkerState: workerState,
  Participant: participantView,
  Ending: ending,
  Part: partView,
  PaySummary: paySummary,
  WorkerPay: workerPay,
  LedgerEntry: ledgerEntryView,
  DueItem: dueItem,
  Payout: payoutView,
  PayoutPreview: payoutPreview,
  Payment: paymentView,
  Approval: approvalView,
  Recruiter: recruiterView,
  ApiKey: apiKeyView,
  Webhook: webhookView,
  Delivery: deliveryView,
};
