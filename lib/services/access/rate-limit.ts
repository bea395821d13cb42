import { RateLimiterMemory } from "rate-limiter-flexible";
import { Refusal } from "../../contract/errors.ts";

export class RateRefusal extends Refusal {
  constructor(
    what: string,
    readonly retryAfterSeconds: number,
  ) {
    super("rate_limited", `Too many ${what} came from your network. Try again in ${retryAfterSeconds} s.`);
  }
}

/** A limit per client address and minute, counted by each process for itself. Zero is no limit. */
export class RateLimit {
  private readonly limiter: RateLimiterMemory;

  constructor(
    private readonly perMinute: number,
    private readonly what: string,
  ) {
    this.limiter = new RateLimiterMemory({ points: perMinute, duration: 60 });
  }

  /** Counts one, and refuses if that was one too many. */
  async spend(address: string): Promise<void> {
    if (this.perMinute === 0) return;
    const { consumedPoints, msBeforeNext } = await this.limiter.penalty(address);
    if (consumedPoints > this.perMinute) throw this.refusal(msBeforeNext);
  }

  /** Refuses if the limit has been reached, and counts nothing. */
  async check(address: string): Promise<void> {
    const used = await this.limiter.get(address);
    if (used && used.consumedPoints >= this.perMinute && used.msBeforeNext > 0) throw this.refusal(used.msBeforeNext);
  }

  private refusal(msBeforeNext: number): Refusal {
    return new RateRefusal(this.what, Math.ceil(msBeforeNext / 1_000));
  }
}
