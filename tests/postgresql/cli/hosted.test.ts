import { randomBytes } from "node:crypto";
import { chmodSync, writeFileSync } from "node:fs";
import { beforeEach, expect, onTestFinished, test } from "vitest";
import { startProcess, testFolder } from "../../support/cli.ts";
import { postgresQuery } from "../../support/database.ts";
import { launch } from "../../support/process.ts";
import { findProgram, freePorts, makeCertificate, needProgram } from "../../support/programs.ts";

beforeEach(({ skip }) => void needProgram("pgbouncer", skip));

/** A database as a provider offers it: behind PgBouncer, and with `tls` under a certificate that nobody else vouches for. */
async function hosted({ mode = "session", tls = "disable" } = {}) {
  const name = `test_${randomBytes(6).toString("hex")}`;
  await postgresQuery(`CREATE DATABASE ${name}`);
  onTestFinished(() => postgresQuery(`DROP DATABASE ${name} WITH (FORCE)`));
  const { hostname, port, username, password } = new URL(process.env.TEST_DATABASE_URL);
  const folder = testFolder();
  const certificate = makeCertificate(folder);
  const [listenPort] = await freePorts(1);
  const config = `[databases]
    ${name} = host=${hostname} port=${port || 5432} user=${username} ${password && `password=${password}`}
    [pgbouncer]
    listen_addr = 127.0.0.1
    listen_port = ${listenPort}
    unix_socket_dir =
    auth_type = any
    pool_mode = ${mode}
    default_pool_size = 30
    client_tls_sslmode = ${tls}
    client_tls_key_file = ${folder}/privkey.pem
    client_tls_cert_file = ${certificate}`;
  writeFileSync(`${folder}/pgbouncer.ini`, config.replace(/^ +/gm, ""));
  // It refuses to run as root.
  for (const file of [folder, `${folder}/privkey.pem`]) chmodSync(file, 0o755);
  const user = process.getuid() === 0 ? ["--user", "nobody"] : [];
  const { child, output, exited } = launch([findProgram("pgbouncer"), ...user, `${folder}/pgbouncer.ini`]);
  onTestFinished(() => child.kill() && exited);
  await expect.poll(() => output.stderr).toContain("process up");
  const start = (query, env) =>
    startProcess({ DATABASE_URL: `postgresql://${username}@localhost:${listenPort}/${name}?${query}`, ...env });
  return { start, certificate };
}

async function expectToSend(from, workerAt = from) {
  const worker = await workerAt.worker(`w${randomBytes(4).toString("hex")}`);
  await from.fire();
  expect(await worker.accept()).toMatchObject({ outcome: "sent" });
}

test("sslmode means what it means to psql, and a certificate that cannot be verified names the remedy", async () => {
  const { start, certificate } = await hosted({ tls: "require" });

  for (const query of ["sslmode=require", "", `sslmode=verify-full&sslrootcert=${certificate}`]) {
    const server = await start(query);
    await expectToSend(server);
    expect(server.output.stderr, query).toBe("");
    await server.signal("SIGTERM");
  }
  await expect(start("sslmode=verify-full")).rejects.toMatchObject({
    code: 1,
    stderr: expect.stringMatching(/^Cannot use the PostgreSQL database: .*certificate.*sslrootcert=FILE.*\n$/),
  });
});

test("two processes share a schema through PgBouncer in session mode, without a warning", async () => {
  const { start } = await hosted();
  const env = { RETAINER_LOG_LEVEL: "warn" };
  const [first, second] = [await start("schema=lab&sslmode=prefer", env), await start("schema=lab", env)];

  await expectToSend(first, second);
  expect(first.output.stderr + second.output.stderr).toBe("");
});

test("a pooler in transaction mode is named at start-up, and refused where it would lose the schema", async () => {
  const { start } = await hosted({ mode: "transaction" });
  const server = await start("", { RETAINER_LOG_LEVEL: "warn" });

  await expect.poll(() => server.output.stderr).toContain("PgBouncer in transaction mode");
  await expectToSend(server);
  await expect(start("schema=lab")).rejects.toThrow(/transaction mode.*schema would be lost/);
});
