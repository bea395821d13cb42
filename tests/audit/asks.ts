// A pool that serves a program's stream of questions. The requester keeps to moves that leave the questions alone.
import { designOf as anyDesignOf, TASK } from "./design.ts";
import { IN_A_POOL_OF_ASKS } from "./people/figures.ts";
import { Asker } from "./requester/asker.ts";
import { MOVES } from "./requester/moves.ts";
import { Requester } from "./requester/requester.ts";
import { openWave } from "./requester/waves.ts";

const { changePay, pause, dismissOne, adjust, pay } = MOVES;

function designOf(random, now) {
  const design = anyDesignOf(random, now);
  const own = random.fork("asks");
  const people = own.between(5, 9);
  const returnToPool = own.chance(0.75);
  const seatPayCents = own.fork("pay").pick([3, 10, 25]);
  const budget = own.weighted({ none: design.route === "recruiter" ? 0 : 4, ample: 4, tight: 2 });
  return {
    ...{ route: design.route, hasToken: design.hasToken, readings: design.readings, pages: design.pages },
    ...{ people, seconds: 600, triesForAPlace: 8, habits: IN_A_POOL_OF_ASKS },
    hasTightBudget: budget === "tight",
    maxCentsPerDay: seatPayCents * own.pick([12, 30, 300, 300]),
    settings: {
      ...design.settings,
      ...{ purpose: "onDemand", standingRule: null, onboarding: null, tagCaps: [], returnToPool },
      oncePerWorker: !returnToPool && own.chance(0.3),
      seatPayCents,
      quickBonusCents: own.pick([0, 2]),
      quickBonusSeconds: 2,
      checkEverySeconds: own.pick([null, 60]),
      budgetCents: { none: null, ample: people * 10_000, tight: people * 550 }[budget],
    },
  };
}

class RequesterOfAsks extends Requester {
  async begin() {
    const { random, world } = this;
    const { design, stage, timeline } = world;
    await stage.api.createTask({ name: TASK, ...design.settings });
    await openWave(this, design.route, { share: 1 });
    await new Asker(world).begin();
    for (let left = random.between(0, 4); left > 0; left -= 1) {
      const { make } = random.pick([changePay, pause, dismissOne, adjust, pay]);
      timeline.after(random.between(10, design.seconds - 1), () => make(this).then(() => stage.runJobs()));
    }
  }
}

export const POOL_OF_ASKS = { designOf, Requester: RequesterOfAsks };
