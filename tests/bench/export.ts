// How much memory the production build needs to export a million stays. Linux only, since it reads /proc.
// Usage: npm run build && npx tsx tests/bench/export.ts [stays] [stays per worker]
import { readFileSync, writeFileSync } from "node:fs";
import { blankStay } from "../../lib/rules/admission.ts";
import { openDatabase } from "../../lib/store/database.ts";
import { newDatabase } from "../support/database.ts";
import { ServerProcess } from "../support/process.ts";

const [stays = 1_000_000, staysPerWorker = 1] = process.argv.slice(2).map(Number);
const ROWS_PER_INSERT = 50_000;

function literal(value) {
  return Array.isArray(value) ? "'[]'" : typeof value === "string" ? `'${value}'` : String(value);
}

/** Inserts a row for each `i` in a range. `columns` holds SQL expressions. */
function insert(db, table, columns, from) {
  const last = Math.min(from + ROWS_PER_INSERT, stays) - 1;
  const sql = `INSERT INTO "${table}" ("${Object.keys(columns).join('", "')}")
    WITH RECURSIVE n(i) AS (SELECT ${from} UNION ALL SELECT i + 1 FROM n WHERE i < ${last})
    SELECT ${Object.values(columns).join(", ")} FROM n`;
  return db.write((tx) => tx.$executeRawUnsafe(sql), { timeoutMs: 300_000 });
}

/** Ended stays of a minute, each with its ledger entry. Ids are as long as real ones. */
async function fill(url) {
  const db = await openDatabase(url);
  const id = "CAST(1000000000000000 + i AS TEXT)";
  const workerId = `'5f3a9c0d' || CAST(1000000000000000 + i / ${staysPerWorker} AS TEXT)`;
  const owner = { taskId: literal((await db.read.task.findFirst()).id), workerId, workerKey: workerId };
  const ended = { ...blankStay(1), phase: "ended", startedAt: 1, endedAt: 60_001, paidMs: 60_000, payCents: 14 };
  const fixed = Object.fromEntries(Object.entries(ended).map(([column, value]) => [column, literal(value)]));
  const stay = { ...fixed, ...owner, id, number: `i % ${staysPerWorker}`, version: 0 };
  const entry = { ...owner, id: `${id} || ':wait'`, stayId: id, kind: "'wait'", cents: 14, createdAt: 60_001 };
  for (let from = 0; from < stays; from += ROWS_PER_INSERT) {
    await insert(db, "Stay", stay, from);
    await insert(db, "LedgerEntry", entry, from);
  }
  await db.close();
}

function megabytes(pid, field) {
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1_024;
}

/** The kernel's own peak of resident memory, so that no spike falls between samples. */
async function measure(server) {
  const { pid } = server.child;
  await server.task();
  writeFileSync(`/proc/${pid}/clear_refs`, "5");
  const beforeMb = megabytes(pid, "VmRSS");
  const startedAt = performance.now();
  let lines = 0;
  for await (const chunk of (await server.api.exportPay({ task: "default" })).body) {
    for (const byte of chunk) if (byte === 10) lines += 1;
  }
  if (lines - 1 !== Math.ceil(stays / staysPerWorker)) throw new Error(`The export has ${lines - 1} rows.`);
  const seconds = ((performance.now() - startedAt) / 1_000).toFixed(1);
  const extraMb = megabytes(pid, "VmHWM") - beforeMb;
  console.log(`pay.csv: ${stays} stays, ${lines - 1} rows, ${seconds} s`);
  console.log(`Resident memory: ${beforeMb.toFixed(0)} MB before, and ${extraMb.toFixed(0)} MB more at the peak`);
}

const database = newDatabase();
const server = await ServerProcess.start({ DATABASE_URL: database.url });
try {
  await server.api.createTask({ name: "default" });
  await server.signal("SIGTERM");
  await fill(database.url);
  await server.restart();
  await measure(server);
} finally {
  await server.stop();
  await database.remove();
}
