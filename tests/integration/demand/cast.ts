import { startTestServer } from "../../support/server.ts";
import { RULE } from "../dispatch/setup.ts";
import { passSteps, task } from "./setup.ts";

export const PAIR = { groupSize: 2, maxGroups: 1 };
export const FALLBACK = "https://solo.example/";
export const DOCTOR = { name: "doctor", count: 1, tags: ["medic"] };
export const PATIENT = { name: "patient", count: 1 };
export const JOB = {
  entryQuestions: [{ name: "job", prompt: "A medic?", choices: [{ text: "Yes", tag: "medic" }, { text: "No" }] }],
};

export const inMinutes = (minutes) => new Date(Date.parse("2030-01-01T12:00:00Z") + minutes * 60_000).toISOString();
export const lobbyWith = (rule, settings) =>
  startTestServer({
    settings: { purpose: "lobby", basePayCents: 300, standingRule: { ...RULE, ...rule }, ...settings },
  });
export const editRule = async (server, patch) =>
  server.api.updateTask({ task, standingRule: { ...(await server.task()).standingRule, ...patch } });
export const endReasonOf = async (worker) => (await worker.seen("state")).at(-1).receipt?.reason;

export async function answer(worker, isMedic) {
  await worker.send("answerEntry", { answers: [isMedic ? 0 : 1] });
  await passSteps([worker]);
}
