import { isUnderWay } from "../../../lib/platforms/prolific/replies.ts";
import { Studies } from "../../support/fake-prolific/studies.ts";

const RESERVATION_MINUTES = 10;

/** The fake Prolific with a single study. It looks for submissions that have timed out only when one may have. */
export class OneStudy extends Studies {
  timesOut = true;
  /** No submission times out before this. */
  expiresAt = Infinity;

  submissionsOf() {
    return this.submissions;
  }

  deadlineOf({ status, started_at }) {
    const minutes = status === "RESERVED" ? RESERVATION_MINUTES : this.studies[0].maximum_allowed_time;
    return Date.parse(started_at) + minutes * 60_000;
  }

  reserve(study, participant) {
    const submission = super.reserve(study, participant);
    this.expiresAt = Math.min(this.expiresAt, this.deadlineOf(submission));
    return submission;
  }

  expire() {
    if (this.now() < this.expiresAt) return;
    super.expire();
    this.expiresAt = Math.min(...this.submissions.filter(isUnderWay).map((each) => this.deadlineOf(each)));
  }
}
