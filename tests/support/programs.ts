import { execFileSync } from "node:child_process";
import { once } from "node:events";
import { existsSync } from "node:fs";
import { createServer } from "node:net";
import path from "node:path";

// What tests need in order to run other people's servers.

export function findProgram(name) {
  const folders = [...process.env.PATH.split(path.delimiter), "/usr/sbin"];
  return folders.map((folder) => path.join(folder, name)).find((file) => existsSync(file));
}

/** A test that needs a program is skipped without it, except in CI, where it fails. */
export function needProgram(name, skip) {
  const program = findProgram(name);
  skip(!program && !process.env.CI, `${name} is not installed`);
  if (!program) throw new Error(`${name} must be installed.`);
  return program;
}

export async function freePorts(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, "127.0.0.1"));
  await Promise.all(servers.map((server) => once(server, "listening")));
  const ports = servers.map((server) => server.address().port);
  await Promise.all(servers.map((server) => once(server.close(), "close")));
  return ports;
}

/** Writes privkey.pem and fullchain.pem, which is its own authority. */
export function makeCertificate(folder) {
  const request = `req -x509 -newkey ec -pkeyopt ec_paramgen_curve:prime256v1 -nodes -days 1 -subj /CN=retainer
    -addext subjectAltName=IP:127.0.0.1,DNS:localhost -keyout privkey.pem -out fullchain.pem`;
  execFileSync("openssl", request.split(/\s+/), { cwd: folder, stdio: "pipe" });
  return path.join(folder, "fullchain.pem");
}
