import { once } from "node:events";
import { chmodSync, readFileSync, writeFileSync } from "node:fs";
import { Agent, request } from "node:https";
import { text } from "node:stream/consumers";
import { parseEnv } from "node:util";
import { expect, onTestFinished, vi } from "vitest";
import { startProcess, testFolder } from "./cli.ts";
import { codeBlocks } from "./docs.ts";
import { launch } from "./process.ts";
import { findProgram, freePorts, makeCertificate } from "./programs.ts";
import { testDatabase } from "./server.ts";
import { ADMIN_TOKEN } from "./site.ts";
import { TestWorker } from "./worker.ts";

const PAGE = "docs/deploy.md";

// Each proxy runs the manual's configuration, with nothing changed but its addresses and paths.

function nginxConfig({ folder, httpPort, httpsPort, processes }) {
  const [site, severalProcesses] = codeBlocks(PAGE, "nginx");
  return (processes.length === 1 ? site : site.replace(/upstream [^}]*}/, () => severalProcesses))
    .replace(/127\.0\.0\.1:300(\d)/g, (_address, index) => new URL(processes[index].url).host)
    .replace("listen 80", `listen 127.0.0.1:${httpPort}`)
    .replace("listen 443", `listen 127.0.0.1:${httpsPort}`)
    .replace(/\/etc\/letsencrypt\/live\/[^/]+|\/var\/log\/nginx/g, folder);
}

function startNginx(place) {
  const { folder } = place;
  const site = nginxConfig(place);
  const authority = makeCertificate(folder);
  // Started by root, nginx's workers run as another user.
  chmodSync(folder, 0o755);
  const temporary = ["client_body", "proxy", "fastcgi", "uwsgi", "scgi"].map((kind) => `${kind}_temp_path ${kind};`);
  const config = `daemon off; pid nginx.pid; events {} http { access_log off; ${temporary.join(" ")}\n${site} }`;
  writeFileSync(`${folder}/nginx.conf`, config);
  const running = launch([findProgram("nginx"), "-p", folder, "-c", "nginx.conf", "-e", "stderr"]);
  const logs = () => ["retainer.log", "retainer.error.log"].map((log) => readFileSync(`${folder}/${log}`)).join("");
  return { ...running, authority, logs };
}

/** For an address of this machine, Caddy issues the certificate from an authority of its own. */
function startCaddy({ folder, httpPort, httpsPort, processes }) {
  const local = `admin off\nskip_install_trust\ndefault_bind 127.0.0.1\nhttp_port ${httpPort}\nhttps_port ${httpsPort}`;
  const config = codeBlocks(PAGE, "caddyfile")[0]
    .replace("{", `{\n${local}`)
    .replace("127.0.0.1:3000", new URL(processes[0].url).host)
    .replace("retainer.example.org", "127.0.0.1");
  writeFileSync(`${folder}/Caddyfile`, config);
  const env = { XDG_DATA_HOME: folder, XDG_CONFIG_HOME: folder };
  const running = launch([findProgram("caddy"), "run"], { cwd: folder, env });
  return { ...running, authority: `${folder}/caddy/pki/authorities/local/root.crt`, logs: () => running.output.stderr };
}

/** Real processes behind a real "nginx" or "caddy", with the settings and configuration of the manual. */
export async function deploy(proxyName, processCount, env = {}) {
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
  const proxy = { nginx: startNginx, caddy: startCaddy }[proxyName]({ folder, httpPort, httpsPort, processes });
  onTestFinished(() => proxy.child.kill("SIGTERM") && proxy.exited);
  const ca = await vi.waitFor(() => readFileSync(proxy.authority), { timeout: 20_000 });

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
      (error) => `${error} ${proxy.output.stderr}`,
    );
  await expect.poll(health).toBe(200);
  return { url, httpUrl: `http://127.0.0.1:${httpPort}`, database, processes, send, worker, logs: proxy.logs };
}
