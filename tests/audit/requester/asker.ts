import { createClient, RetainerError } from "../../../lib/client/index.ts";
import { TASK } from "../design.ts";

const DEADLINE_SECONDS = [3, 6, 15, 15, 30, 30, 120, 400];
/** The mean time between the asks of a burst. The first is far faster than any pool here can answer. */
const GAP_SECONDS = [0.5, 4, 15];

/** A program that holds a key with a daily cap, and asks in bursts. */
export class Asker {
  made = 0;

  constructor(world) {
    Object.assign(this, { world, random: world.random.fork("asker") });
  }

  async begin() {
    const { random } = this;
    const { stage, design, timeline } = this.world;
    const key = { name: "The asker", tasks: [TASK], canPay: false, maxCentsPerDay: design.maxCentsPerDay };
    const { token } = await stage.api.createKey(key);
    this.api = createClient({ url: stage.server.url, token });
    for (let bursts = random.between(4, 7); bursts > 0; bursts -= 1) {
      const [gapSeconds, deadlineSeconds] = [GAP_SECONDS, DEADLINE_SECONDS].map(random.pick);
      let seconds = random.between(20, design.seconds - 60);
      for (let left = random.between(3, 15); left > 0 && seconds < design.seconds; left -= 1) {
        timeline.after(seconds, () => this.ask(deadlineSeconds));
        seconds += random.exponential(gapSeconds);
      }
    }
  }

  async ask(deadlineSeconds) {
    const { random, world } = this;
    const { journal, stage } = world;
    const count = random.pick([1, 1, 2, 3]);
    const request = {
      ...{ prompt: `Question ${(this.made += 1)}`, count, spare: random.pick([0, 0, 1, 2]), deadlineSeconds },
      ...(random.chance(0.7) && { choices: ["Yes", "No"] }),
      ...(count === 3 && random.chance(0.7) && { agree: 2 }),
    };
    try {
      const { id } = await this.api.ask({ task: TASK, ...request });
      journal.note(`the program asks ${JSON.stringify(request)}`);
      journal.asks.push({ ...request, id, madeAt: (world.firedAt = stage.now()) });
    } catch (error) {
      if (!(error instanceof RetainerError) || error.status >= 500) throw error;
      journal.note(`the program's ${request.prompt} is refused: ${error.message}`);
    }
  }
}
