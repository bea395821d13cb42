import { randomBytes } from "node:crypto";
import { ID_RANDOM_BYTES, makeId } from "../rules/model/ids.ts";

export function newId(): string {
  return makeId(Date.now(), randomBytes(ID_RANDOM_BYTES));
}

export function newSecret(): string {
  return randomBytes(24).toString("base64url");
}
