import { z } from "zod";
import { decimal, id, line, taskName, wholeNumber, workerId } from "../fields.ts";

export const ofTask = z.object({ task: taskName });
export const ofWorker = z.object({ workerId });
export const ofId = z.object({ id });
export const done = z.object({ ok: z.literal(true) });
export const ofSeatToken = z.object({ seatToken: line(200) });
export const timeoutSeconds = decimal(0, 55).default(25).describe("After this long it is returned as it is.");
export const warnings = z.array(z.string()).describe("What may not work as the requester means it to.");
export const wave = wholeNumber(1, 1_000_000);
