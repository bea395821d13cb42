import type { IncomingHttpHeaders } from "node:http";
import { parse as parseCookies, serialize as serializeCookie } from "cookie";
import { Refusal } from "../../contract/errors.ts";
import { LIMITS } from "../../contract/limits.ts";
import type { Core } from "../pool/core.ts";
import { isSameSecret, sha256 } from "../../support/signer.ts";
import { isValidKey } from "./keys.ts";
import { RateLimit } from "./rate-limit.ts";

export type Role = "admin" | "requester";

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

  async roleOfRequest(headers: IncomingHttpHeaders, address: string): Promise<Role> {
    const token = bearerToken(headers);
    if (token !== undefined) return this.roleOfToken(token, address);
    if (!this.hasSession(headers)) throw notSignedIn();
    this.refuseCrossSite(headers);
    return "admin";
  }

  async roleOfToken(token: string | undefined, address: string): Promise<Role> {
    if (!token) throw notSignedIn();
    await this.wrongTokens.check(address);
    if (isSameSecret(token, this.adminToken)) return "admin";
    if (await isValidKey(this.core, token)) return "requester";
    await this.wrongTokens.spend(address);
    throw new Refusal(
      "unauthorized",
      "This token is wrong or revoked. The server prints the sign-in link when it starts.",
    );
  }

  /** Trades the admin token for a `Set-Cookie` header. */
  async signIn(token: string, address: string): Promise<string> {
    if ((await this.roleOfToken(token, address)) !== "admin") {
      throw new Refusal("forbidden", "An API key cannot sign in to the console. Use the admin token.");
    }
    const endsAt = this.core.clock.now() + SESSION_SECONDS * 1_000;
    return this.cookie(this.core.signer.seal(this.sessionPurpose, [String(endsAt)]), SESSION_SECONDS);
  }

  signOut(): string {
    return this.cookie("", 0);
  }

  hasSession(headers: IncomingHttpHeaders): boolean {
    const [endsAt] =
      this.core.signer.unseal(this.sessionPurpose, parseCookies(headers.cookie ?? "")[COOKIE] ?? "") ?? [];
    return Number(endsAt) > this.core.clock.now();
  }

  /** SameSite alone would let in a task page on another port or subdomain. */
  refuseCrossSite({ origin, host, "sec-fetch-site": site }: IncomingHttpHeaders): void {
    const ownOrigin =
      origin === undefined || origin === this.core.links.publicUrl || origin.replace(/^https?:\/\//, "") === host;
    if (ownOrigin && (site === undefined || site === "same-origin" || site === "none")) return;
    throw new Refusal("cross_site", "The console's cookie works only from the console. Use a token from other sites.");
  }

  private cookie(value: string, maxAge: number): string {
    const secure = this.core.links.publicUrl.startsWith("https:");
    return serializeCookie(COOKIE, value, { httpOnly: true, sameSite: "lax", path: "/", secure, maxAge });
  }
}
