interface Screen {
  isTTY?: boolean;
  write(text: string): unknown;
}

const REDRAW_MS = 200;
const LOG_EVERY_MS = 2_000;
const CLEAR_LINE = "\r\x1b[K";

/** Without a total, `done` counts bytes. */
export type Report = (done: number, total?: number) => void;

/** Shows how far the work has come: one line that is redrawn on a terminal, and a line now and then in a log. */
export async function withProgress<Result>(
  label: string,
  work: (report: Report) => Promise<Result>,
  screen: Screen = process.stderr,
  now: () => number = Date.now,
): Promise<Result> {
  let shownAt = now();
  try {
    return await work((done, total) => {
      if (now() - shownAt < (screen.isTTY ? REDRAW_MS : LOG_EVERY_MS)) return;
      shownAt = now();
      const amount = total ? `${Math.floor((100 * done) / total)}%` : `${(done / 1e6).toFixed(1)} MB`;
      screen.write(screen.isTTY ? `${CLEAR_LINE}${label}: ${amount}` : `${label}: ${amount}\n`);
    });
  } finally {
    if (screen.isTTY) screen.write(CLEAR_LINE);
  }
}
