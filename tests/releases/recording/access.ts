const LIMITS_OF_KEYS = {
  oneTask: { tasks: ["lobby"] },
  cannotPay: { canPay: false },
  capped: { tasks: ["questions"], canPay: false, maxCentsPerDay: 100 },
};

async function signIn(server) {
  const { headers } = await server.request("/api/session", { token: null, json: { token: server.adminToken } });
  return headers.get("set-cookie").split(";")[0];
}

/** Makes keys and console sessions, ends one of each, and returns their tokens. */
export async function handOutAccess(server) {
  const { api, adminToken } = server;
  const [key, revoked] = [await api.createKey({ name: "program" }), await api.createKey({ name: "revoked" })];
  await api.revokeKey({ id: revoked.id });
  const limitedKeys = {};
  for (const [name, limits] of Object.entries(LIMITS_OF_KEYS)) {
    limitedKeys[name] = (await api.createKey({ name, ...limits })).token;
  }

  const [cookie, signedOutCookie] = [await signIn(server), await signIn(server)];
  await server.request("/api/session", { method: "DELETE", token: null, headers: { cookie: signedOutCookie } });
  return { adminToken, cookie, signedOutCookie, apiKey: key.token, revokedKey: revoked.token, limitedKeys };
}
