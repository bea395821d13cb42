// How much memory the production build needs to export a million stays. Linux only, since it reads /proc.
// Usage: npm run build && npx tsx tests/bench/export.ts [stays] [stays per worker]
import { readFileSync, writeFileSync } from "node:fs";
import { blankStay } from "../../lib/rules/admission.ts";
import { insertRows } from "../../lib/store/bulk.ts";
import { openDatabase } from "../../lib/store/database.ts";
import { newDatabase } from "../support/database.ts";
import { ServerProcess } from "../support/process.ts";

const [stays = 1_000_000, staysPerWorker = 1] = process.argv.slice(2).map(Number);
const ROWS_PER_INSERT = 10_000;

/** Ended stays of a minute, each with its ledger entry. */
async function fill(url) {
  const db = await openDatabase(url);
  const { id: taskId } = await db.read.task.findFirst();
  const ended = { ...blankStay(1), phase: "ended", startedAt: 1, endedAt: 60_001, paidMs: 60_000, payCents: 14 };
  for (let from = 0; from < stays; from += ROWS_PER_INSERT) {
    const rows = Array.from({ length: Math.min(ROWS_PER_INSERT, stays - from) }, (_, offset) => {
      const index = from + offset;
      const workerId = String(Math.floor(index / staysPerWorker)).padStart(24, "0");
      return {
        id: String(index).padStart(16, "0"),
        taskId,
        workerId,
        workerKey: workerId,
        number: index % staysPerWorker,
      };
    });
    const entries = rows.map(({ number, ...row }) => ({ ...row, id: `${row.id}:wait`, stayId: row.id }));
    const past = rows.map((row) => ({ ...ended, ...row, version: 0 }));
    const shared = { kind: "wait", cents: ended.payCents, createdAt: ended.endedAt };
    await db.write((tx) => insertRows(tx, db.kind, "Stay", past));
    await db.write((tx) => insertRows(tx, db.kind, "LedgerEntry", entries, { shared }));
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
