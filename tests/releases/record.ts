// Records a release, so that every later one is tested against it:
//
//   TEST_DATABASE_URL=postgresql://… npx tsx tests/releases/record.ts <built checkout of the release> format-3
//
// It needs `sqlite3` and `pg_dump`. Everything is written by the checkout's own code.
import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import path from "node:path";
import { newDatabase } from "../support/database.ts";
import { openReceiver } from "../support/receiver.ts";
import { answersTo, questionsAbout } from "./answers.ts";
import { loadCheckout } from "./recording/checkout.ts";
import { dump } from "./recording/dump.ts";
import { playStudy } from "./recording/study.ts";
import { folderOf, PUBLIC_URL } from "./records.ts";
import { stateOfProlific } from "./restore.ts";
import { declaredSurface } from "./surface/declared.ts";
import { servedSurface } from "./surface/served.ts";

const [checkout, format] = process.argv.slice(2);
if (!checkout || !/^format-\d+$/.test(format ?? "") || !process.env.TEST_DATABASE_URL) {
  console.error("Set TEST_DATABASE_URL, and give the path of a built checkout and a name such as format-3.");
  process.exit(2);
}
if (existsSync(folderOf(format))) {
  console.error(`${format} is recorded already, and a record is never replaced. Give the next number.`);
  process.exit(1);
}

const release = await loadCheckout(path.resolve(checkout));

/** One line for each value `depth` levels down, which keeps a file both small and searchable. */
function json(value, depth, indent = "") {
  if (depth === 0 || value?.constructor !== Object) return JSON.stringify(value);
  const lines = Object.entries(value)
    .filter(([, inner]) => inner !== undefined)
    .map(([name, inner]) => `${indent}  ${JSON.stringify(name)}: ${json(inner, depth - 1, `${indent}  `)}`);
  return `{\n${lines.join(",\n")}\n${indent}}`;
}

async function recordSurface() {
  const database = newDatabase("sqlite");
  const server = await release.serve({ DATABASE_URL: database.url, PUBLIC_URL }, new release.ManualClock());
  try {
    const surface = { ...(await declaredSurface(release.root)), ...(await servedSurface(server)) };
    const openapi = (await server.request("/api/openapi.json")).json;
    return { "openapi.json": json(openapi, 3), "surface.json": json(surface, 2) };
  } finally {
    await server.stop();
    database.remove();
  }
}

async function recordStudy(kind) {
  const database = newDatabase(kind);
  const clock = new release.ManualClock();
  const prolific = await release.FakeProlific.start(() => clock.now());
  const receiver = await openReceiver([204, ...Array(100).fill(503)]);
  const env = { DATABASE_URL: database.url, PUBLIC_URL, ...prolific.env };
  let server;
  try {
    release.importLegionTools(database.url);
    // With no token given, the server makes one and keeps it in the database.
    server = await release.serve({ ...env, RETAINER_ADMIN_TOKEN: "" }, clock);
    const secrets = await playStudy(server, prolific, receiver);
    await server.stop();
    const sql = dump(database);
    const study = { now: clock.now(), webhookUrl: receiver.url, ...secrets, prolific: stateOfProlific(prolific) };

    // An upgrade is a restart, so what a later release must match is what this one says after a restart.
    server = await release.serve(env, clock);
    const answers = await answersTo(server, await questionsAbout(server, study), study);
    return { [`${kind}.sql`]: sql, [`${kind}.json`]: json({ ...study, answers }, 2) };
  } finally {
    await server?.stop();
    receiver.close();
    await prolific.stop();
    await database.remove();
  }
}

const files = { ...(await recordSurface()), ...(await recordStudy("sqlite")), ...(await recordStudy("postgresql")) };
mkdirSync(folderOf(format));
for (const [name, text] of Object.entries(files)) writeFileSync(path.join(folderOf(format), name), `${text}\n`);
console.log(`Recorded ${Object.keys(files).join(", ")} in ${path.relative(".", folderOf(format))}.`);
