import { MILLS_PER_CENT } from "../../rules/money/allowance.ts";
import type { Queries } from "../../store/database.ts";
import { committedByKey, lockCapOf } from "../../store/money/key-spend.ts";

/** The rules have asked for a cap that the transaction has not read. */
export class CapNeeded extends Error {
  constructor(readonly keyId: string) {
    super(`The cap of the key ${keyId} is not loaded`);
  }
}

/**
 * The daily caps that one transaction has locked. Any commit may need more of one, as for a replacement, and few do. So
 * a cap is read only once the rules ask for it, and they then start again.
 */
export class Caps {
  private readonly left = new Map<string, number>();

  readonly leftMills = (keyId: string): number => {
    const mills = this.left.get(keyId);
    if (mills === undefined) throw new CapNeeded(keyId);
    return mills;
  };

  /** A key that has been revoked has nothing left. */
  async lock(tx: Queries, keyId: string, now: number): Promise<void> {
    const capCents = await lockCapOf(tx, keyId);
    this.left.set(keyId, capCents * MILLS_PER_CENT - (await committedByKey(tx, keyId, now)));
  }

  async whileLoading<Result>(tx: Queries, now: number, decide: () => Promise<Result>): Promise<Result> {
    for (;;) {
      try {
        return await decide();
      } catch (error) {
        if (!(error instanceof CapNeeded)) throw error;
        await this.lock(tx, error.keyId, now);
      }
    }
  }
}
