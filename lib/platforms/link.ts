import { Refusal } from "../contract/errors.ts";
import type { JoinRequest } from "../contract/stays.ts";
import { workerKeyOf, type Task } from "../rules/model/records.ts";
import { isSameSecret, type Signer } from "../support/signer.ts";
import { completionUrlFor, NOT_ASKED, type Platform, type SettingOf, type Verdict } from "./platform.ts";

export const link: Platform<SettingOf<"link">> = {
  name: "the study",
  entryQuery: ({ signed }) => (signed ? "workerId=<workerId>&sig=<signature>" : "workerId=<workerId>"),
  exitUrl: completionUrlFor,
};

function signatureOf(signer: Signer, task: Task, workerId: string): string {
  return signer.signature("entry", `${task.id}\n${workerKeyOf(workerId)}`);
}

/** A link that admits one worker to one task. */
export function signedLink(signer: Signer, publicUrl: string, task: Task, workerId: string): string {
  const query = new URLSearchParams({ task: task.name, workerId, sig: signatureOf(signer, task, workerId) });
  return `${publicUrl}/join?${query.toString()}`;
}

export function checkSignature(signer: Signer, task: Task, { workerId, params }: JoinRequest): Verdict {
  if (isSameSecret(params.sig?.trim() ?? "", signatureOf(signer, task, workerId))) {
    return { ...NOT_ASKED, verified: true };
  }
  throw new Refusal(
    "not_verified",
    "This link is incomplete or was changed. Open the whole link that you were sent, or ask its sender for a new one.",
  );
}
