import { createRemoteJWKSet, errors, jwtVerify, type JWTVerifyGetKey } from "jose";
import { z } from "zod";
import { workerKeyOf } from "../../rules/model/records.ts";
import { wallTime, type Clock } from "../../support/clock.ts";
import type { Config } from "../../support/config.ts";

const ISSUER = "https://www.prolific.com";
const CLOCK_TOLERANCE_SECONDS = 30;

const claims = z.object({
  aud: z.union([z.string(), z.array(z.string())]),
  prolific: z.object({ PROLIFIC_PID: z.string(), STUDY_ID: z.string(), SESSION_ID: z.string() }),
});

/** `stale` was once good: the token lasts two minutes, and workers open their link again. */
export type Proof = "valid" | "stale" | "invalid" | "keysUnavailable";

export interface Claimed {
  workerId: string;
  studyId: string | undefined;
  submissionId: string | undefined;
}

const FORGERIES = [
  errors.JWSSignatureVerificationFailed,
  errors.JWKSNoMatchingKey,
  errors.JWKSMultipleMatchingKeys,
  errors.JWTClaimValidationFailed,
  errors.JOSEAlgNotAllowed,
  errors.JOSENotSupported,
  errors.JWSInvalid,
  errors.JWTInvalid,
];

/** Verifies the `prolific_token` that a study with a secure URL adds to its link. */
export class SecureLinks {
  private readonly keys: JWTVerifyGetKey;
  private readonly hostname: string;

  constructor(
    config: Config,
    private readonly clock: Clock,
    timeoutMs: number,
  ) {
    const keysUrl = new URL("/.well-known/study/jwks.json", config.PROLIFIC_API_URL);
    this.keys = createRemoteJWKSet(keysUrl, { timeoutDuration: timeoutMs });
    this.hostname = config.PUBLIC_URL ? new URL(config.PUBLIC_URL).hostname : config.HOST;
  }

  async verify(token: string, claimed: Claimed): Promise<Proof> {
    try {
      const { payload } = await jwtVerify(token, this.keys, {
        algorithms: ["RS256"],
        issuer: ISSUER,
        requiredClaims: ["exp"],
        currentDate: new Date(wallTime(this.clock)),
        clockTolerance: CLOCK_TOLERANCE_SECONDS,
      });
      return this.matches(payload, claimed) ? "valid" : "invalid";
    } catch (error) {
      // The signature is checked before the time.
      if (error instanceof errors.JWTExpired) return this.matches(error.payload, claimed) ? "stale" : "invalid";
      return FORGERIES.some((kind) => error instanceof kind) ? "invalid" : "keysUnavailable";
    }
  }

  private matches(payload: unknown, { workerId, studyId, submissionId }: Claimed): boolean {
    const parsed = claims.safeParse(payload);
    if (!parsed.success) return false;
    const { aud, prolific } = parsed.data;
    return (
      [aud].flat().some((url) => URL.canParse(url) && new URL(url).hostname === this.hostname) &&
      workerKeyOf(prolific.PROLIFIC_PID) === workerKeyOf(workerId) &&
      prolific.STUDY_ID === (studyId ?? prolific.STUDY_ID) &&
      prolific.SESSION_ID === (submissionId ?? prolific.SESSION_ID)
    );
  }
}
