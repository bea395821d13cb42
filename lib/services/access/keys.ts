import { Refusal } from "../../contract/errors.ts";
import { KEY_PREFIX, type ApiKeyView, type Caller, type CallerView, type KeyRequest } from "../../contract/rights.ts";
import { MILLS_PER_CENT } from "../../rules/money/allowance.ts";
import type { ApiKey, Prisma } from "../../store/generated/sqlite/client.ts";
import { committedByKey } from "../../store/money/key-spend.ts";
import { isoTime } from "../../support/clock.ts";
import { newId, newSecret } from "../../support/ids.ts";
import { sha256 } from "../../support/signer.ts";
import type { Core } from "../pool/core.ts";

function callerOf({ id, name, tasks, canPay, maxCentsPerDay }: ApiKey): Caller {
  const names = tasks as string[];
  return { key: { id, name }, tasks: names.length > 0 ? names : null, canPay, maxCentsPerDay };
}

export async function callerView({ db, clock }: Core, caller: Caller): Promise<CallerView> {
  const { key, maxCentsPerDay } = caller;
  const isCapped = key !== null && maxCentsPerDay !== null;
  const mills = isCapped ? await committedByKey(db.read, key.id, clock.now()) : null;
  return { ...caller, committedCents: mills === null ? null : Math.ceil(mills / MILLS_PER_CENT) };
}

async function keyView(core: Core, row: ApiKey): Promise<ApiKeyView> {
  const { key: _key, ...rights } = await callerView(core, callerOf(row));
  return {
    id: row.id,
    name: row.name,
    ...rights,
    createdAt: isoTime(row.createdAt),
    revokedAt: isoTime(row.revokedAt),
  };
}

/** Asked of the database every time, so that revoking a key works at once in every process. */
export async function findKey({ db }: Core, where: Prisma.ApiKeyWhereUniqueInput): Promise<Caller | undefined> {
  const row = await db.read.apiKey.findUnique({ where });
  return row?.revokedAt === null ? callerOf(row) : undefined;
}

export async function keyOfToken(core: Core, token: string): Promise<Caller | undefined> {
  return token.startsWith(KEY_PREFIX) ? findKey(core, { tokenHash: sha256(token) }) : undefined;
}

export async function listKeys(core: Core): Promise<ApiKeyView[]> {
  const rows = await core.db.read.apiKey.findMany({ orderBy: { createdAt: "asc" } });
  return Promise.all(rows.map((row) => keyView(core, row)));
}

export async function createKey(
  core: Core,
  { tasks, ...request }: KeyRequest,
): Promise<ApiKeyView & { token: string }> {
  const token = KEY_PREFIX + newSecret();
  const made = { id: newId(), tokenHash: sha256(token), createdAt: core.clock.now() };
  const data = { ...request, ...made, tasks: [...new Set(tasks)] };
  return { ...(await keyView(core, await core.db.write((tx) => tx.apiKey.create({ data })))), token };
}

export async function revokeKey(core: Core, id: string): Promise<ApiKeyView> {
  const row = await core.db.write(async (tx) => {
    await tx.apiKey.updateMany({ where: { id, revokedAt: null }, data: { revokedAt: core.clock.now() } });
    return tx.apiKey.findUnique({ where: { id } });
  });
  if (!row) throw new Refusal("not_found", `There is no API key with the id "${id}".`);
  return keyView(core, row);
}
