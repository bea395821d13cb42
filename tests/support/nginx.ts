import { execFileSync, spawnSync } from "node:child_process";
import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { Agent, request } from "node:https";
import { createServer } from "node:net";
import { text } from "node:stream/consumers";
import { parseEnv } from "node:util";
import { expect, onTestFinished } from "vitest";
import { startProcess, testFolder } from "./cli.ts";
import { codeBlocks } from "./docs.ts";
import { launch } from "./process.ts";
import { testDatabase } from "./server.ts";
import { ADMIN_TOKEN } from "./site.ts";
import { TestWorker } from "./worker.ts";

const PAGE = "docs/deploy.md";
const NGINX = ["nginx", "/usr/sbin/nginx"].find((program) => spawnSync(program, ["-v"]).status === 0);

export function needNginx({ skip }) {
  skip(!NGINX && !process.env.CI, "nginx is not installed, so the configuration in docs/deploy.md was not run");
  expect(NGINX, "nginx must be installed").toBeDefined();
}

async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** The manual's configuration, with nothing changed but its addresses and paths. */
function siteConfig({ folder, httpPort, httpsPort, processes }) {
  const [site, severalProcesses] = codeBlocks(PAGE, "nginx");
  return (processes.length === 1 ? site : site.replace(/upstream [^}]*}/, () => severalProcesses))
    .replace(/127\.0\.0\.1:300(\d)/g, (_address, index) => new URL(processes[index].url).host)
    .replace("listen 80", `listen 127.0.0.1:${httpPort}`)
    .replace("listen 443", `listen 127.0.0.1:${httpsPort}`)
    .replace(/\/etc\/letsencrypt\/live\/[^/]+|\/var\/log\/nginx/g, folder);
}

function startNginx(folder, site) {
  const certificate = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=retainer
    -addext subjectAltName=IP:127.0.0.1 -keyout privkey.pem -out fullchain.pem`;
  execFileSync("openssl", certificate.split(/\s+/), { cwd: folder, stdio: "pipe" });
  // Started by root, nginx's workers run as another user.
  chmodSync(folder, 0o755);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  const config = `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary.join(" ")}\n${site} }`;
  writeFileSync(`${folder}/nginx.conf`, config);
  const nginx = launch([NGINX, "-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
  onTestFinished(() => nginx.child.kill() && nginx.exited);
  return nginx;
}

/** Real processes behind a real nginx, with the settings and configuration of the manual. */
export async function deploy(processCount, env = {}) {
  const folder = testFolder();
  const [httpPort, httpsPort] = await freePorts(2);
  const url = `https://127.0.0.1:${httpsPort}`;
  const database = testDatabase();
  const manual = parseEnv(codeBlocks(PAGE, "properties")[0]);
  const settings = {
    ...manual,
    PUBLIC_URL: url,
    RETAINER_ADMIN_TOKEN: ADMIN_TOKEN,
    DATABASE_URL: database.url,
    ...env,
  };
  const processes = await Promise.all(Array.from({ length: processCount }, () => startProcess(settings)));
  const nginx = startNginx(folder, siteConfig({ folder, httpPort, httpsPort, processes }));
  const ca = readFileSync(`${folder}/fullchain.pem`);

  /** Each client may come from a loopback address of its own. */
  async function send(path, { from: localAddress, body, headers } = {}) {
    const method = body === undefined ? "GET" : "POST";
    const sent = request(url + path, { ca, localAddress, method, headers, agent: false }).end(body);
    const [response] = await once(sent, "response");
    return { status: response.statusCode, headers: response.headers, text: await text(response) };
  }

  async function worker(workerId, transport, from) {
    const { headers } = await send(`/join?workerId=${workerId}`, { from });
    const agent = new Agent({ ca, localAddress: from, keepAlive: true });
    const options = { agent, ca, transports: [transport], reconnection: true };
    const connected = new TestWorker(url, headers.location.split("#")[1], options);
    onTestFinished(() => connected.close());
    await connected.next("state");
    return connected;
  }

  const health = () =>
    send("/api/health").then(
      ({ status }) => status,
      (error) => `${error} ${nginx.output.stderr}`,
    );
  await expect.poll(health).toBe(200);
  const logs = () => ["retainer.log", "retainer.error.log"].map((log) => readFileSync(`${folder}/${log}`)).join("");
  return { url, httpUrl: `http://127.0.0.1:${httpPort}`, database, processes, send, worker, logs };
}
