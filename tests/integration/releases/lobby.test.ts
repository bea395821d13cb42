import { describe, expect, test } from "vitest";
import { formatsFrom } from "../../releases/records.ts";
import { go } from "../dispatch/setup.ts";
import { SELL, walkIn } from "../study/setup.ts";
import { upgraded } from "./setup.ts";

const task = "lobby";
const CODE = "https://app.prolific.com/submissions/complete?cc=DONE42";

describe.each(formatsFrom(2))("a lobby that %s began", (format) => {
  test("groups those who waited by their old answers, evens out its conditions, and closes when done", async () => {
    const { server, api, recorded, prolific, reconnect } = await upgraded(format);
    const study = prolific.find(prolific.studies, recorded.answers["/api/tasks/lobby"].platform.studyId);
    const seatTokens = [recorded.seatTokens["playing-buyer"], recorded.seatTokens["playing-seller"]];

    for (const turn of ["first", "second"]) {
      const [buyerId, sellerId] = [`${turn}-waiting-buyer`, `${turn}-new-seller`];
      const buyer = await reconnect(buyerId);
      const seller = await walkIn(server, sellerId, SELL, { task, params: prolific.start(study, sellerId).params });
      const seats = await go([buyer, seller]);
      expect(seats).toMatchObject([
        { workerId: buyerId, role: "buyer" },
        { workerId: sellerId, role: "seller", groupId: seats[0].groupId },
      ]);
      seatTokens.push(...seats.map(({ seatToken }) => seatToken));
    }
    expect((await api.getTask({ task })).closed).toBeNull();
    for (const seatToken of seatTokens) {
      expect(await api.finishSeat({ seatToken, outcome: "completed" })).toEqual({ url: CODE });
    }

    const { lobby, closed } = await api.getTask({ task });
    expect(lobby).toMatchObject({ seed: recorded.answers["/api/tasks/lobby"].lobby.seed, underWay: 0, broken: 1 });
    expect(lobby.conditions).toMatchObject([
      { name: "control", groups: 2 },
      { name: "taxed", groups: 2 },
    ]);
    expect(closed).toBe("lastGroup");
  });

  test("releases and pays a playing worker whose partner drops out", async () => {
    const { api, recorded } = await upgraded(format);
    const fail = (workerId) => api.finishSeat({ seatToken: recorded.seatTokens[workerId], outcome: "failed" });

    await fail("playing-buyer");
    await fail("playing-seller");

    expect(await api.getParticipant({ task, workerId: "playing-seller" })).toMatchObject({
      seatState: "released",
      reward: "earned",
      baseCents: 300,
      extraCents: 50,
    });
    expect((await api.getTask({ task })).lobby).toMatchObject({ underWay: 0, broken: 2 });
  });

  test("keeps out the worker whom it screened out", async () => {
    const { api, prolific } = await upgraded(format);
    const { participant: workerId, params } = prolific.submissions.find((each) => each.participant === "screened-out");

    await expect(api.join({ task, workerId, params })).rejects.toMatchObject({ code: "screened_out" });
  });
});
