#!/usr/bin/env node
import { startServer } from "../server/server.ts";
import { readConfig } from "../support/config.ts";
import { SetupError } from "../support/setup-error.ts";

try {
  const config = readConfig(process.env);
  const server = await startServer(config, { dev: process.argv.includes("--dev") });
  const { publicUrl } = server.core.links;
  // A token that the operator set is theirs to keep out of logs.
  const query = config.RETAINER_ADMIN_TOKEN === undefined ? `?token=${server.adminToken}` : "";
  console.log(`Retainer is running on ${server.localUrl}
  Console:     ${publicUrl}/sign-in${query}
  Worker link: ${publicUrl}/join?task=default&workerId=test-worker`);
  for (const signal of ["SIGINT", "SIGTERM"] as const) {
    process.on(signal, () => void server.stop().then(() => process.exit(0)));
  }
} catch (error) {
  if (!(error instanceof SetupError)) throw error;
  console.error(error.message);
  process.exit(1);
}
