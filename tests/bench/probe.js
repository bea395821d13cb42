// Loaded into each measured server with --import, so that all of them report their use in the same way.
import { monitorEventLoopDelay } from "node:perf_hooks";

let delays;

process.on("message", (question) => {
  if (question === "memory") {
    globalThis.gc();
    globalThis.gc();
    const { rss, heapUsed, external } = process.memoryUsage();
    process.send({ rss, live: heapUsed + external });
  } else if (question === "pause") {
    // The longest since the last such question. The first one starts the watch, which has a small cost of its own.
    delays ??= monitorEventLoopDelay({ resolution: 5 });
    delays.enable();
    process.send({ longestMs: delays.max / 1e6 });
    delays.reset();
  } else {
    const { user, system } = process.cpuUsage();
    process.send({ cpuMs: (user + system) / 1_000 });
  }
});
process.on("disconnect", () => process.exit());
