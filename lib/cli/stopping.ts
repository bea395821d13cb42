const PARENT_CHECK_MS = 200;

/**
 * Resolves when the process is asked to stop. Later signals change nothing: under npm one Ctrl-C arrives twice.
 *
 * npm passes a signal on to the shell that it runs a command in, and some shells die of it without telling their
 * child. So under npm, losing the parent counts as a signal.
 */
export function askedToStop(): Promise<void> {
  return new Promise((resolve) => {
    for (const signal of ["SIGINT", "SIGTERM"] as const) process.on(signal, () => resolve());
    if (!["npx", "start"].includes(process.env.npm_lifecycle_event ?? "")) return;
    const parent = process.ppid;
    setInterval(() => {
      if (process.ppid !== parent) resolve();
    }, PARENT_CHECK_MS).unref();
  });
}

/** Aborts when the process is asked to stop, so that a command can tidy up. */
export function interruption(): AbortSignal {
  const controller = new AbortController();
  void askedToStop().then(() => controller.abort());
  return controller.signal;
}
