import { existsSync, readFileSync } from "node:fs";
import type { IncomingMessage } from "node:http";
import { createRequire } from "node:module";
import path from "node:path";
import sirv from "sirv";
import { NOTICE_HEADER, NOTICE_ID } from "../contract/pages.ts";
import { localUrlOf } from "../support/config.ts";
import { PACKAGE_ROOT } from "../support/package.ts";
import { SetupError } from "../support/setup-error.ts";
import type { PageHandler } from "./http/web.ts";

// Next builds the pages into plain files, so that a running server does not need it. Only `npm run dev` runs it.

const FOLDER = path.join(PACKAGE_ROOT, "dist/pages");
const HTML = { "content-type": "text/html; charset=utf-8", "cache-control": "no-store" };

function cachingOf(file: string): string {
  if (file.startsWith("/_next/static/")) return "public, max-age=31536000, immutable";
  // A task's page that opens during a restart must still get the script, or its worker would look gone.
  return file === "/seat.js" ? "max-age=0, stale-while-revalidate=86400" : "no-cache";
}

/** A handler for the requests that are not the API's or the sockets'. */
export async function loadPages(dev: boolean): Promise<PageHandler> {
  const { serve, noticePage } = dev ? await compiledPages() : builtPages();
  return async (request, response) => {
    const notice = request.url === "/join" && request.headers[NOTICE_HEADER];
    if (typeof notice !== "string") return serve(request, response);
    const json = decodeURIComponent(notice).replaceAll("<", "\\u003c");
    const data = `<script type="application/json" id="${NOTICE_ID}">${json}</script></head>`;
    const page = (await noticePage(request)).replace("</head>", () => data);
    response.writeHead(response.statusCode, HTML).end(page);
  };
}

interface Pages {
  readonly serve: PageHandler;
  /** The page `/join`, without its notice. */
  readonly noticePage: (request: IncomingMessage) => Promise<string>;
}

function builtPages(): Pages {
  if (!existsSync(path.join(FOLDER, "join.html"))) {
    throw new SetupError("The pages have not been built. Run `npm start` or `npm run build` in the checkout.");
  }
  const [notice = "", notFound] = ["join.html", "404.html"].map((name) =>
    readFileSync(path.join(FOLDER, name), "utf8"),
  );
  const files = sirv(FOLDER, {
    etag: true,
    gzip: true,
    brotli: true,
    extensions: ["html"],
    setHeaders(response, file) {
      response.setHeader("cache-control", cachingOf(file));
    },
    onNoMatch: (_request, response) => void response.writeHead(404, HTML).end(notFound),
  });
  return {
    serve(request, response) {
      files(request, response);
      return Promise.resolve();
    },
    noticePage: () => Promise.resolve(notice),
  };
}

async function compiledPages(): Promise<Pages> {
  Object.assign(process.env, { NODE_ENV: "development", NEXT_TELEMETRY_DISABLED: "1" });
  const next = createRequire(import.meta.url)("next") as typeof import("next").default;
  const app = next({ dev: true, dir: PACKAGE_ROOT });
  await app.prepare();
  const handle = app.getRequestHandler();
  return {
    serve(request, response) {
      if (request.url === "/join.html") request.url = "/join";
      return handle(request, response);
    },
    async noticePage({ socket: { localAddress = "", localPort = 0 } }) {
      return (await fetch(`${localUrlOf({ HOST: localAddress, PORT: localPort })}/join.html`)).text();
    },
  };
}
