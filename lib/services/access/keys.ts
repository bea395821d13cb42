import type { ApiKeyView } from "../../contract/endpoints/admin.ts";
import { Refusal } from "../../contract/errors.ts";
import type { Core } from "../pool/core.ts";
import type { ApiKey } from "../../store/generated/sqlite/client.ts";
import { isoTime } from "../../support/clock.ts";
import { newId, newSecret } from "../../support/ids.ts";
import { sha256 } from "../../support/signer.ts";

const PREFIX = "rk_";

function view({ id, name, createdAt, revokedAt }: ApiKey): ApiKeyView {
  return { id, name, createdAt: isoTime(createdAt), revokedAt: isoTime(revokedAt) };
}

/** Asked of the database every time, so that revoking a key works at once in every process. */
export async function isValidKey({ db }: Core, token: string): Promise<boolean> {
  if (!token.startsWith(PREFIX)) return false;
  return (await db.read.apiKey.findUnique({ where: { tokenHash: sha256(token) } }))?.revokedAt === null;
}

export async function listKeys({ db }: Core): Promise<ApiKeyView[]> {
  return (await db.read.apiKey.findMany({ orderBy: { createdAt: "asc" } })).map(view);
}

export async function createKey({ db, clock }: Core, name: string): Promise<ApiKeyView & { token: string }> {
  const token = PREFIX + newSecret();
  const data = { id: newId(), name, tokenHash: sha256(token), createdAt: clock.now() };
  return { ...view(await db.write((tx) => tx.apiKey.create({ data }))), token };
}

export async function revokeKey({ db, clock }: Core, id: string): Promise<ApiKeyView> {
  const key = await db.write(async (tx) => {
    await tx.apiKey.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: clock.now() } });
    return tx.apiKey.findUnique({ where: { id } });
  });
  if (!key) throw new Refusal("not_found", `There is no API key with the id "${id}".`);
  return view(key);
}
