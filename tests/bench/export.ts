import { readFileSync, writeFileSync } from "node:fs";
import { Site } from "../support/site.ts";

const NEWLINE = 10;

function megabytes(pid, field) {
  return Number(new RegExp(`${field}:\\s+(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, "utf8"))[1]) / 1_024;
}

/** Streams `pay.csv`. The peak of resident memory is the kernel's own, so that no spike falls between samples. */
export async function measureExport(target, leastRows) {
  const { api } = new Site(target.url);
  const { pid } = target.child;
  await api.getTask({ task: "default" });
  writeFileSync(`/proc/${pid}/clear_refs`, "5");
  const [beforeMb, startedAt] = [megabytes(pid, "VmRSS"), performance.now()];
  let rows = -1;
  for await (const chunk of (await api.exportPay({ task: "default" })).body) {
    for (const byte of chunk) if (byte === NEWLINE) rows += 1;
  }
  if (rows < leastRows) throw new Error(`The export has only ${rows} rows`);
  return { rows, seconds: (performance.now() - startedAt) / 1_000, extraMb: megabytes(pid, "VmHWM") - beforeMb };
}
