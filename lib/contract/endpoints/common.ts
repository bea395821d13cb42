import { z } from "zod";
import { id, taskName, workerId } from "../fields.ts";

export const ofTask = z.object({ task: taskName });
export const ofWorker = z.object({ workerId });
export const ofId = z.object({ id });
export const done = z.object({ ok: z.literal(true) });
