import { createHash, createHmac, createSecretKey, timingSafeEqual, type KeyObject } from "node:crypto";

export function sha256(value: string): string {
  return createHash("sha256").update(value).digest("hex");
}

/** Compares in a time that tells nothing of either value. */
export function isSameSecret(a: string, b: string): boolean {
  return timingSafeEqual(Buffer.from(sha256(a)), Buffer.from(sha256(b)));
}

/** Makes tokens that need no storage. A token made for one purpose is worthless for any other. */
export class Signer {
  private readonly key: KeyObject;

  constructor(secret: string) {
    this.key = createSecretKey(secret, "utf8");
  }

  signature(purpose: string, value: string): string {
    return createHmac("sha256", this.key).update(`${purpose}\n${value}`).digest("base64url").slice(0, 27);
  }

  /** The parts must not contain dots. */
  seal(purpose: string, parts: readonly string[]): string {
    const value = parts.join(".");
    return `${value}.${this.signature(purpose, value)}`;
  }

  unseal(purpose: string, token: string): string[] | null {
    const parts = token.split(".").slice(0, -1);
    const [given, right] = [Buffer.from(token), Buffer.from(this.seal(purpose, parts))];
    // The length is no secret.
    return given.length === right.length && timingSafeEqual(given, right) ? parts : null;
  }
}
