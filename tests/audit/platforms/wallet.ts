/** Money and credit that do not pass through Prolific: from platforms without an API, and from the requester's hand. */
export class Wallet {
  /** `{ workerId, cents, what }`, and the `wave` of a reward. */
  entries = [];

  pay(entry) {
    this.entries.push(entry);
  }

  of(workerId) {
    return this.entries.filter((entry) => entry.workerId === workerId);
  }
}
