import { RetainerError } from "../../../lib/client/index.ts";
import { TASK, TASK_URL, trackingOf } from "../design.ts";
import { MOVES, MOVES_OF_AN_ORDER } from "./moves.ts";
import { openWave } from "./waves.ts";

/** A model requester, who does what the console allows and knows what it and the platforms' sites show. */
export class Requester {
  constructor(world) {
    Object.assign(this, { world, random: world.random.fork("requester") });
  }

  /** Calls the API for the task. A refusal is an answer like any other, and gives null. */
  async ask(route, input = {}) {
    try {
      const reply = await this.world.stage.api[route]({
        ...(!input.id && route !== "eraseWorker" && { task: TASK }),
        ...input,
      });
      await this.world.stage.deliver();
      return reply;
    } catch (error) {
      if (!(error instanceof RetainerError) || error.status >= 500) throw error;
      this.lastRefusal = error.code;
      this.world.journal.note(`the requester's ${route} is refused: ${error.message}`, input.workerId);
      return null;
    }
  }

  /** The same, for what changes something, with a line in the journal. */
  act(route, input = {}) {
    this.world.journal.note(`the requester: ${route} ${JSON.stringify(input)}`, input.workerId);
    return this.ask(route, input);
  }

  async participants() {
    const { items } = await this.ask("listParticipants", { limit: 500 });
    return items.filter(({ workerId }) => !workerId.startsWith("erased-"));
  }

  /** The wave that the product knows by this number. */
  waveOf({ wave: number }) {
    return this.world.waves.findLast((wave) => wave.number === number);
  }

  async begin() {
    const { design, timeline, stage } = this.world;
    const { random } = this;
    await stage.api.createTask({ name: TASK, ...design.settings });
    const hasSecondWave = random.chance(0.45);
    await openWave(this, design.route, { share: hasSecondWave ? 0.75 : 1 });
    const later = (seconds, move) => timeline.after(seconds, () => move().then(() => stage.runJobs()));
    if (hasSecondWave) later(random.between(200, 900), () => openWave(this, this.nextRoute(), { share: 1 }));
    const weights = Object.fromEntries(Object.entries(MOVES).map(([name, { weight }]) => [name, weight]));
    for (let left = random.between(5, 15); left > 0; left -= 1) {
      const { make } = MOVES[random.weighted(weights)];
      later(random.between(10, design.seconds - 1), () => make(this));
    }
    const ofOrders = random.fork("order");
    for (const make of design.isOrder ? MOVES_OF_AN_ORDER : [])
      if (ofOrders.chance(0.5)) later(ofOrders.between(10, design.seconds - 500), () => make(this));
    for (let left = design.isLobby ? 0 : random.between(3, 7); left > 0; left -= 1) {
      later(random.between(30, design.seconds - 200), () => this.fire());
    }
  }

  nextRoute() {
    const { route, hasToken } = this.world.design;
    if (this.random.chance(0.12)) return "sona";
    return hasToken && this.random.chance(0.25) ? "prolificByHand" : route;
  }

  async fire() {
    const { random, world } = this;
    const mode = random.weighted({ race: 3, together: 3, instant: 1 });
    const isGroup = mode === "together";
    const count = isGroup ? 2 : random.between(1, 3);
    const tracking = trackingOf(random, { isGroup, pages: world.design.pages });
    world.firedAt = world.stage.now();
    const fire = await this.act("fire", { url: TASK_URL, mode, count, ...tracking });
    if (fire) world.journal.fires.set(fire.id, { count, ...tracking });
  }

  async end() {
    const { world } = this;
    world.isOver = true;
    world.journal.closedAt = world.stage.now();
    await this.act("stopRecruiter");
    await world.stage.runJobs();
    for (const wave of world.waves) wave.stop();
    await this.act("closeTask");
  }
}
