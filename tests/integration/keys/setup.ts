import { io } from "socket.io-client";
import { onTestFinished } from "vitest";
import { createClient } from "../../../lib/client/index.ts";
import { ADMIN_TOKEN } from "../../support/site.ts";

/** A new key, with a client that holds it. */
export async function keyFor(server, rights) {
  const key = await server.api.createKey({ name: "a key", ...rights });
  return { ...key, api: createClient({ url: server.url, token: key.token }) };
}

/** Returns the session's cookie. */
export async function signIn(server, token = ADMIN_TOKEN) {
  const response = await server.request(`/sign-in?token=${token}`, { token: null });
  return response.headers.get("set-cookie").split(";")[0];
}

export function consoleSocket(server, extraHeaders) {
  const socket = io(`${server.url}/console`, { extraHeaders, transports: ["websocket"], forceNew: true });
  onTestFinished(() => socket.disconnect());
  return socket;
}
