import type { IncomingHttpHeaders } from "node:http";
import { parse as parseCookies, serialize as serializeCookie } from "cookie";
import { Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import { ADMIN, type Caller } from "../../contract/rights.ts";
import { insertRows } from "../../store/bulk.ts";
import { newId } from "../../support/ids.ts";
import type { Core } from "../pool/core.ts";
import { isSameSecret, sha256 } from "../../support/signer.ts";
import { findKey, keyOfToken } from "./keys.ts";
import { RateLimit } from "./rate-limit.ts";

const COOKIE = "retainer_session";
const SESSION_SECONDS = 30 * 86_400;

function notSignedIn(): Refusal {
  return new Refusal(
    "unauthorized",
    "Sign in, or send the admin token or an API key as Authorization: Bearer <token>.",
  );
}

export function bearerToken({ authorization }: IncomingHttpHeaders): string | undefined {
  return /^Bearer +(\S+) *$/i.exec(authorization ?? "")?.[1];
}

/** Tells requesters from everyone else. */
export class Access {
  private readonly wrongTokens = new RateLimit(LIMITS.wrongTokensPerMinute, "wrong tokens");
  /** Changing the admin token ends every session. */
  private readonly sessionPurpose: string;

  constructor(
    private readonly core: Core,
    private readonly adminToken: string,
  ) {
    this.sessionPurpose = `session ${sha256(adminToken)}`;
  }

  async callerOfRequest(headers: IncomingHttpHeaders, address: string): Promise<Caller> {
    const token = bearerToken(headers);
    return token === undefined ? this.callerOfConsole(headers) : this.callerOfToken(token, address);
  }

  async callerOfConsole(headers: IncomingHttpHeaders): Promise<Caller> {
    const caller = await this.signedIn(headers);
    if (!caller) throw notSignedIn();
    this.refuseCrossSite(headers);
    return caller;
  }

  async callerOfToken(token: string | undefined, address: string): Promise<Caller> {
    if (!token) throw notSignedIn();
    await this.wrongTokens.check(address);
    const caller = isSameSecret(token, this.adminToken) ? ADMIN : await keyOfToken(this.core, token);
    if (caller) return caller;
    await this.wrongTokens.spend(address);
    throw new Refusal(
      "unauthorized",
      "This token is wrong or revoked. The server prints the sign-in link when it starts.",
    );
  }

  /** Trades the admin token or a key for a `Set-Cookie` header. */
  async signIn(token: string, address: string): Promise<string> {
    const { key } = await this.callerOfToken(token, address);
    const endsAt = this.core.clock.now() + SESSION_SECONDS * 1_000;
    const parts = [String(endsAt), newId(), ...(key ? [key.id] : [])];
    return this.cookie(this.core.signer.seal(this.sessionPurpose, parts), SESSION_SECONDS);
  }

  /** Ends the session for every copy of its cookie, and returns a `Set-Cookie` header. */
  async signOut(headers: IncomingHttpHeaders): Promise<string> {
    const { db } = this.core;
    const session = this.sessionOf(headers);
    const rows = session ? [{ id: session.id, endsAt: session.endsAt }] : [];
    await db.write((tx) => insertRows(tx, db.kind, "SignOut", rows, { skipDuplicates: true }));
    return this.cookie("", 0);
  }

  /** Whose session the cookie is, unless it has expired or signed out, or its key was revoked. */
  async signedIn(headers: IncomingHttpHeaders): Promise<Caller | undefined> {
    const session = this.sessionOf(headers);
    if (!session || (await this.core.db.read.signOut.findUnique({ where: { id: session.id } }))) return undefined;
    return session.keyId === undefined ? ADMIN : findKey(this.core, { id: session.keyId });
  }

  /** SameSite alone would let in a task page on another port or subdomain. */
  refuseCrossSite({ origin, host, "sec-fetch-site": site }: IncomingHttpHeaders): void {
    const ownOrigin =
      origin === undefined || origin === this.core.links.publicUrl || origin.replace(/^https?:\/\//, "") === host;
    if (ownOrigin && (site === undefined || site === "same-origin" || site === "none")) return;
    throw new Refusal("cross_site", "The console's cookie works only from the console. Use a token from other sites.");
  }

  private sessionOf(headers: IncomingHttpHeaders): { id: string; endsAt: number; keyId?: string } | undefined {
    const cookie = parseCookies(headers.cookie ?? "")[COOKIE] ?? "";
    const [endsAt, , keyId] = this.core.signer.unseal(this.sessionPurpose, cookie) ?? [];
    return Number(endsAt) > this.core.clock.now() ? { id: sha256(cookie), endsAt: Number(endsAt), keyId } : undefined;
  }

  private cookie(value: string, maxAge: number): string {
    const secure = this.core.links.publicUrl.startsWith("https:");
    return serializeCookie(COOKIE, value, { httpOnly: true, sameSite: "lax", path: "/", secure, maxAge });
  }
}
