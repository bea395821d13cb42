/** Prolific's jobs run every few seconds in life. Here they run this often, and whenever the requester has acted. */
const JOBS_EVERY_MS = 60_000;

/** Everything that happens in a study, one thing at a time on the injected clock, so that a seed decides it all. */
export class Timeline {
  steps = [];
  /** Each is called once the server and the pages have come to rest. */
  watchers = [];
  jobsAt = 0;

  constructor(stage) {
    this.stage = stage;
  }

  after(seconds, act) {
    const at = this.stage.now() + Math.max(1, Math.round(seconds * 1_000));
    this.steps.splice(this.steps.findLastIndex((step) => step.at <= at) + 1, 0, { at, act });
  }

  async runFor(seconds) {
    const { stage } = this;
    const end = stage.now() + seconds * 1_000;
    await this.rest();
    while (stage.now() < end || this.steps[0]?.at <= end) {
      await stage.advanceTowards(Math.min(end, this.steps[0]?.at ?? end));
      if (stage.now() >= this.jobsAt) {
        this.jobsAt = stage.now() + JOBS_EVERY_MS;
        await stage.runJobs();
      }
      if (this.steps[0]?.at <= stage.now()) await this.steps.shift().act();
      await this.rest();
    }
  }

  async rest() {
    await this.stage.deliver();
    for (const watch of this.watchers) watch();
  }
}
