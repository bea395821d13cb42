import { ADMIN_TOKEN } from "./site.ts";

/** Calls the old URLs as an old script would: under one spelling of the folder, by GET or by one kind of form. */
export function legacyCaller(server, { folder = "retainer", by = "GET" } = {}) {
  const call = (path, fields = {}, options = {}) => {
    const address = `/${folder}/${path}`;
    if (by === "GET") return server.request(`${address}?${new URLSearchParams(fields)}`, { token: null, ...options });
    const body = by === "a multipart form" ? new FormData() : new URLSearchParams();
    for (const [name, value] of Object.entries(fields)) body.set(name, value);
    return server.request(address, { token: null, body, ...options });
  };
  const php = async (script, fields) => {
    const { status, text } = await call(`php/${script}`, { ...fields, token: ADMIN_TOKEN });
    if (status !== 200) throw new Error(`${script} answered ${status}: ${text}`);
    return text;
  };
  return {
    call,
    php,
    async enter(fields, page = "index.php") {
      const { headers } = await call(page, fields);
      return server.connect(headers.get("location").replace("/wait#", ""));
    },
    async fire({ max, ...fields }) {
      await php("setFire.php", fields);
      await php("updateReleased.php", { ...fields, max });
    },
  };
}
