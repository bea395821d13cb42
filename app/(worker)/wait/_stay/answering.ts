import type { AnswerReply, AnswerRequest } from "@/lib/contract/asks.ts";
import type { ErrorBody } from "@/lib/contract/errors.ts";
import type { HeartbeatReply } from "@/lib/contract/seats.ts";

const CHECK_MS = 2_000;
const RETRY_MS = 1_000;
const REPLY_MS = 10_000;

/** Null if the server could not be reached or could not answer, so that it is worth trying again. */
async function post(seatToken: string, route: string, body: object): Promise<Response | null> {
  const patience = new AbortController();
  setTimeout(() => patience.abort(), REPLY_MS);
  const request = { method: "POST", body: JSON.stringify(body), signal: patience.signal };
  const response = await fetch(`/api/seats/${seatToken}/${route}`, request).catch(() => null);
  return response && response.status < 500 && response.status !== 429 ? response : null;
}

/** Sends an answer until it arrives, which is safe to repeat. It returns the reply, or the reason for a refusal. */
export async function sendAnswer(
  seatToken: string,
  request: AnswerRequest,
  onDelay: () => void,
): Promise<AnswerReply | string> {
  for (;;) {
    const response = await post(seatToken, "answer", request);
    const reply = (await response?.json().catch(() => undefined)) as AnswerReply | ErrorBody | undefined;
    if (reply) return "error" in reply ? reply.error.message : reply;
    onDelay();
    await new Promise((resolve) => setTimeout(resolve, RETRY_MS));
  }
}

/** Tells the server that the question is on screen, or that its tab is closing, until the returned function is called. */
export function watchSeat(
  seatToken: string,
  on: { lastCall: (leftMs: number) => void; ended: () => void },
): () => void {
  const watching = new AbortController();
  const { signal } = watching;
  const check = async (): Promise<void> => {
    if (signal.aborted) return;
    const response = await post(seatToken, "heartbeat", {});
    const reply = (await response?.json().catch(() => undefined)) as HeartbeatReply | ErrorBody | undefined;
    if (watching.signal.aborted) return;
    const { watched = false, lastCallMs } = reply && "watched" in reply ? reply : {};
    if (lastCallMs !== undefined) on.lastCall(lastCallMs);
    if (!reply || watched || lastCallMs !== undefined) setTimeout(() => void check(), CHECK_MS);
    else on.ended();
  };
  const leave = (): void => void navigator.sendBeacon(`/api/seats/${seatToken}/heartbeat`, '{"leaving":true}');
  addEventListener("pagehide", leave, { signal });
  void check();
  return () => watching.abort();
}
