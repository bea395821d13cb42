import { existsSync } from "node:fs";
import { createServer } from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import type { PageHandler } from "./http/web.ts";
import { PACKAGE_ROOT } from "../support/package.ts";
import { SetupError } from "../support/setup-error.ts";

/** Next.js, as a handler for the requests that are not the API's or the sockets'. */
export async function loadPages(dev: boolean): Promise<PageHandler> {
  if (!dev && !existsSync(path.join(PACKAGE_ROOT, ".next/BUILD_ID"))) {
    throw new SetupError("The pages have not been built. Run `npm start` or `npm run build` in the checkout.");
  }
  Object.assign(process.env, { NODE_ENV: dev ? "development" : "production", NEXT_TELEMETRY_DISABLED: "1" });
  const next = createRequire(import.meta.url)("next") as typeof import("next").default;
  // Next listens for WebSockets on the server it is given, or else on ours. Only hot reloading needs that.
  const app = next({ dev, dir: PACKAGE_ROOT, quiet: !dev, httpServer: dev ? undefined : createServer() });
  await (dev ? app.prepare() : silently(() => app.prepare()));
  const handle = app.getRequestHandler();
  return (request, response) => handle(request, response);
}

/** Next says how long its configuration took even when it is `quiet`, and programs read our standard output. */
async function silently(work: () => Promise<void>): Promise<void> {
  const { log } = console;
  console.log = (): void => undefined;
  try {
    await work();
  } finally {
    console.log = log;
  }
}
