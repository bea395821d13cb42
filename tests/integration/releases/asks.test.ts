import { describe, expect, test } from "vitest";
import { formatsFrom } from "../../releases/records.ts";
import { takeQuestion } from "../../support/answering.ts";
import { upgraded } from "./setup.ts";

const task = "questions";

const openAskOf = ({ answers }) => answers["/api/tasks/questions/asks"].items.find(({ state }) => state === "open");

describe.each(formatsFrom(2))("an ask that %s left open", (format) => {
  test("takes the answer that was under way and one more, from nobody twice, and pays for each", async () => {
    const { server, api, recorded, reconnect } = await upgraded(format);
    const { id } = openAskOf(recorded);
    expect(await (await reconnect("answered-both")).seen("alert")).toEqual([]);

    const { token } = await api.answer({ seatToken: recorded.seatTokens.answering, answer: "No" });
    await (await takeQuestion(server, await reconnect("skipper"))).answer("Yes");

    expect(await api.getAsk({ id })).toMatchObject({ ending: "answered", tally: { Yes: 2, No: 1 }, costCents: 36 });
    expect((await server.connect(token)).state).toMatchObject({ phase: "waiting", totals: { extraCents: 20 } });
  });

  test("finishes at its old deadline with the answers that it has", async () => {
    const { server, api, recorded } = await upgraded(format);
    const { id } = openAskOf(recorded);
    await api.answer({ seatToken: recorded.seatTokens.answering, answer: "No" });

    await server.advance(599_000);
    expect((await api.getAsk({ id })).state).toBe("open");
    await server.advance(1_000);

    expect(await api.getAsk({ id })).toMatchObject({ ending: "deadline", tally: { Yes: 1, No: 1 }, costCents: 24 });
    expect(await api.getParticipant({ task, workerId: "answering" })).toMatchObject({ extraCents: 20 });
  });
});
