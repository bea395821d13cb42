import { POOL_OF_ASKS } from "./asks.ts";
import { audit } from "./auditor/auditor.ts";
import { checkLog } from "./auditor/leftovers.ts";
import { Journal } from "./auditor/journal.ts";
import { designOf } from "./design.ts";
import { plainOrder } from "./order.ts";
import { Crowd } from "./people/crowd.ts";
import { Wallet } from "./platforms/wallet.ts";
import { randomOf } from "./random.ts";
import { Requester } from "./requester/requester.ts";
import { settleUp } from "./requester/settling.ts";
import { Stage } from "./stage.ts";
import { Timeline } from "./timeline.ts";

/** Longer than any seat, and than any place on Prolific. */
const SEATS_END_SECONDS = 450;
const PLACES_END_SECONDS = 7_200;

async function play(world, kind) {
  const { timeline, random, design } = world;
  const requester = new kind.Requester(world);
  await requester.begin();
  await timeline.runFor(design.seconds);
  await requester.end();
  // Some pay while people are still on their way back, and some the next morning.
  await timeline.runFor(random.pick([SEATS_END_SECONDS, PLACES_END_SECONDS]));
  await settleUp(requester);
  await timeline.runFor(PLACES_END_SECONDS);
  await timeline.runFor(PLACES_END_SECONDS);
}

const KINDS = { tasks: { designOf, Requester }, asks: POOL_OF_ASKS };

/** Plays and audits a seed's own study of a kind, or the named `order`. `tamper` may change the world just before the audit. */
export async function runStudy({ seed, database, kind: kindName = "tasks", order, tamper }) {
  const kind = order ? plainOrder(order) : { ...KINDS[kindName], play };
  const random = randomOf(seed);
  const stage = new Stage();
  const design = kind.designOf(random.fork("design"), stage.now());
  const journal = new Journal(() => stage.now(), design.settings);
  const world = { random, design, stage, journal, timeline: new Timeline(stage), wallet: new Wallet(), waves: [] };
  world.players = new Map();
  world.crowd = new Crowd(world);
  journal.note(`the task is set up: ${JSON.stringify(design.settings)}`);
  journal.note(`its pages are ${JSON.stringify(design.pages)}`);
  let findings;
  try {
    await stage.open(design, database);
    await kind.play(world, kind);
    await tamper?.(world);
    findings = { ...(await audit(world)), cost: await kind.measure?.(world) };
  } catch (error) {
    const logged = [...checkLog({ logs: stage.logged() })].map(([kind, text]) => ({ kind, text }));
    const violations = [{ kind: "crash", text: error.stack }, ...logged];
    findings = { people: 0, seats: [], asks: [], earnedCents: 0, receivedCents: 0, violations };
  } finally {
    await stage.close();
  }
  const stories = Object.fromEntries([...journal.people.keys()].map((id) => [id, journal.storyOf(id)]));
  return {
    seed,
    database,
    kind: kindName,
    order,
    route: design.route,
    waves: world.waves.length,
    ...findings,
    stories,
  };
}
