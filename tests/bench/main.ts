// The benchmark: `npm run bench`. This process is the load, and each server under measurement is another.
import { cpus, totalmem } from "node:os";
import { parseArgs } from "node:util";
import { newDatabase } from "../support/database.ts";
import { ASK_SCENES, measureSpare, worstOf } from "./asks.ts";
import { measureBrowser } from "./browser.ts";
import { measureConnecting } from "./connecting.ts";
import { Crowd } from "./crowd.ts";
import { measureExport } from "./export.ts";
import { databaseWithHistory } from "./history.ts";
import { REACTIONS } from "./model-workers.ts";
import { measurePauses, measurePausesOfHistory } from "./pauses.ts";
import { SCENES } from "./people.ts";
import { measurePolling } from "./polling.ts";
import { measureAlerts, measurePush } from "./push.ts";
import { measureQuestion } from "./question.ts";
import { report } from "./report.ts";
import { measureInstant, measureMatching } from "./scaling.ts";
import { measureBesideSeats } from "./seats.ts";
import { summarise } from "./statistics.ts";
import { STREAMS, measureStream } from "./stream.ts";
import { Target } from "./target.ts";
import { measureVeterans } from "./veterans.ts";

const PAST_STAYS = 1_000_000;

const { values } = parseArgs({
  options: {
    parts: { type: "string", default: "published,people,seats,asks,stream,veterans,pauses,pools,history,browser,link" },
    sizes: { type: "string", default: "100,1000,10000" },
    servers: { type: "string", default: `floor,polling,sqlite${process.env.TEST_DATABASE_URL ? ",postgresql" : ""}` },
    runs: { type: "string", default: "3" },
  },
});
const [parts, sizes, servers] = [values.parts, values.sizes, values.servers].map((list) => list.split(","));

async function using(target, measure, stopOptions) {
  try {
    return await measure(target);
  } finally {
    await target.stop(stopOptions);
  }
}

/** The contenders take turns within each run, so that a slow spell of the machine falls on all alike. */
async function compare(label, names, measure, sumUp = summarise) {
  const runs = Object.fromEntries(names.map((name) => [name, []]));
  for (let run = 1; run <= Number(values.runs); run += 1) {
    for (const name of names) {
      runs[name].push(await measure(name, run));
      console.error(
        `${label}, ${name}, run ${run}:`,
        JSON.stringify(runs[name].at(-1), (_, value) => (value.toFixed ? Number(value.toFixed(2)) : value)),
      );
    }
  }
  return Object.fromEntries(names.map((name) => [name, sumUp(runs[name])]));
}

async function compareHistory() {
  const databases = { empty: newDatabase("sqlite"), full: await databaseWithHistory("sqlite", PAST_STAYS) };
  const alerts = async (target) => {
    const crowd = new Crowd(target);
    await crowd.join(1_000);
    const figures = await measureAlerts(target, crowd, 21);
    await target.call("POST", "/api/tasks/default/dismiss", {});
    crowd.hangUp();
    return figures;
  };
  try {
    const on = async (name, measure) =>
      using(await Target.start("sqlite", databases[name]), measure, { keepDatabase: true });
    const latency = await compare("history", ["empty", "full"], (name) => on(name, alerts));
    // Peak memory is read from /proc.
    const exported =
      process.platform === "linux" ? await on("full", (target) => measureExport(target, PAST_STAYS)) : undefined;
    console.error("export:", JSON.stringify(exported));
    const pauses = await on("full", measurePausesOfHistory);
    console.error("pauses:", JSON.stringify(pauses));
    return { ...latency, exported, pauses };
  } finally {
    for (const database of Object.values(databases)) database.remove();
  }
}

if (!process.env.TEST_DATABASE_URL) console.error("TEST_DATABASE_URL is not set, so PostgreSQL is left out.");
const results = { pools: {} };
const onSqlite = async (measure) => using(await Target.start("sqlite"), measure);
if (parts.includes("published")) {
  results.published = await compare("published", Object.keys(SCENES), (name, run) =>
    onSqlite((target) => SCENES[name](target, run, REACTIONS.published)),
  );
}
if (parts.includes("people")) {
  results.people = await compare("people", Object.keys(SCENES), (name, run) =>
    onSqlite((target) => SCENES[name](target, run)),
  );
  results.matching = await compare("matching", [80, 800], measureMatching);
  results.instant = await compare("instant", [200, 5_000], (size) =>
    onSqlite((target) => measureInstant(target, size)),
  );
}
if (parts.includes("seats")) {
  const measure = (_, run) => onSqlite((target) => measureBesideSeats(target, run));
  results.people = { ...results.people, ...(await compare("seats", ["besideSeats"], measure)) };
}
if (parts.includes("asks")) {
  const onAsks = (name, run) => onSqlite((target) => ASK_SCENES[name](target, run));
  results.asks = await compare("asks", Object.keys(ASK_SCENES), onAsks, worstOf);
  results.spare = {};
  for (const spare of [0, 2]) results.spare[spare] = await onSqlite((target) => measureSpare(target, spare));
}
if (parts.includes("stream")) {
  // Each has a server of its own, and they mostly wait for their workers, so they run side by side.
  const measure = async (stream) => ({ ...stream, ...(await onSqlite((target) => measureStream(target, stream, 1))) });
  results.stream = await Promise.all(STREAMS.map(measure));
}
if (parts.includes("veterans")) {
  results.veterans = await onSqlite((old) => onSqlite((young) => measureVeterans(old, young)));
  console.error("veterans:", JSON.stringify(results.veterans));
}
if (parts.includes("pauses")) results.pauses = (await compare("pauses", ["all"], () => onSqlite(measurePauses))).all;
for (const size of parts.includes("pools") ? sizes.map(Number) : []) {
  results.pools[size] = await compare(`${size} workers`, servers, async (name) =>
    using(await Target.start(name), (target) => (name === "polling" ? measurePolling : measurePush)(target, size)),
  );
}
if (parts.includes("history")) results.history = await compareHistory();
if (parts.includes("browser")) {
  results.browser = { ...(await onSqlite(measureBrowser)), ...(await onSqlite(measureQuestion)) };
  console.error("browser:", JSON.stringify(results.browser));
}
if (parts.includes("link")) results.link = await onSqlite(measureConnecting);

console.log(
  `${cpus().length} cores of ${cpus()[0].model}, ${Math.round(totalmem() / 2 ** 30)} GB, Node ${process.version}\n`,
);
console.log(report(results));
