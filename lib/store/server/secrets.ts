import { newSecret } from "../../support/ids.ts";
import { insertRows } from "../bulk.ts";
import type { Database } from "../database.ts";

export type SecretName = "adminToken" | "signingKey";

/** Makes the secret the first time that it is asked for. Processes that start together get the same one. */
export function keptSecret(db: Database, name: SecretName): Promise<string> {
  return db.write(async (tx) => {
    await insertRows(tx, db.kind, "Setting", [{ name, value: newSecret() }], { skipDuplicates: true });
    return (await tx.setting.findUniqueOrThrow({ where: { name } })).value;
  });
}
