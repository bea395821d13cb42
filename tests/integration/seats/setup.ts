import { startTestServer } from "../../support/server.ts";
import { go, RULE } from "../dispatch/setup.ts";

export const task = "default";
export const PAID = "released earned 50";
export const DROPPED = (state) => `${state} undecided 0`;

/** A lobby whose first group has gone, with two more who wait. Each member can do what their page would. */
export async function playing(rule = {}, { groupSize = 2, spares: spareCount = 2, ...settings } = {}) {
  const standingRule = { ...RULE, groupSize, maxGroups: 1, track: true, timeLimitSeconds: 600, ...rule };
  const server = await startTestServer({
    settings: { standingRule, seatPayCents: 50, basePayCents: 100, budgetCents: 5_000, maxMisses: 0, ...settings },
  });
  const members = await seated(server, await server.workers(groupSize));
  const spares = [];
  for (let number = 1; number <= spareCount; number += 1) spares.push(await server.worker(`spare${number}`));
  /** Moves the clock while these members' pages go on calling. */
  const pass = async (seconds, ...present) => {
    for (let left = seconds; left > 0; left -= 3) {
      await server.advance(Math.min(3, left) * 1_000);
      for (const member of present) await member.beat();
    }
  };
  const results = () => Promise.all(members.map((member) => member.result()));
  return { server, members, spares, pass, results };
}

export async function seated(server, workers) {
  return (await go(workers)).map((params, index) => {
    const { seatToken, workerId, groupId } = params;
    let [page, visit] = ["https://game.example/1", 1];
    const send = (beat) => server.api.seatHeartbeat({ seatToken, page, visit: `${visit}`, ...beat });
    const seat = async () =>
      (await server.api.listSeats({ id: groupId })).items.find((each) => each.workerId === workerId);
    const beat = (more) => send({ hidden: false, notices: true, ...more });
    return {
      ...params,
      seat,
      beat,
      close: () => send({ leaving: true }),
      open(name, more) {
        [page, visit] = [`https://game.example/${name}`, visit + 1];
        return beat(more);
      },
      finish: (outcome, more) => server.api.finishSeat({ seatToken, outcome, ...more }),
      ownStay: () => server.api.getOwnStay({ token: workers[index].token }),
      async result() {
        const { seatState, reward, extraCents } = await server.api.getParticipant({ task, workerId });
        return `${seatState} ${reward} ${extraCents}`;
      },
    };
  });
}
