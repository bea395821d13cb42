// Loaded into each measured server with --import, so that all of them report their use in the same way.
process.on("message", (question) => {
  if (question === "memory") {
    globalThis.gc();
    globalThis.gc();
    const { rss, heapUsed, external } = process.memoryUsage();
    process.send({ rss, live: heapUsed + external });
  } else {
    const { user, system } = process.cpuUsage();
    process.send({ cpuMs: (user + system) / 1_000 });
  }
});
process.on("disconnect", () => process.exit());
