const COMPLETE_URL = "https://app.prolific.com/submissions/complete";

const does = (code, name) => code?.actions.find(({ action }) => action === name);

/** One study on the fake Prolific, as its participants and its researcher see it on Prolific's site. */
export class ProlificWave {
  kind = "prolific";
  /** A link names its submission, and so its wave. */
  hasOwnLinks = true;
  hasWayBack = true;

  constructor(world, study) {
    Object.assign(this, { prolific: world.stage.prolific, study, name: `wave ${world.waves.length + 1}` });
  }

  linkWorksIn() {
    return true;
  }

  submissionOf(workerId) {
    this.prolific.expire();
    return this.prolific.submissionsOf(this.study).find(({ participant }) => participant === workerId);
  }

  takePlace(workerId) {
    if (this.submissionOf(workerId) || !this.prolific.isOpen(this.study)) return null;
    const submission = this.prolific.start(this.study, workerId);
    return { link: submission.url, submission };
  }

  giveUp({ submission }) {
    this.prolific.expire();
    const { status, return_requested: wasAsked } = submission;
    if (status !== "ACTIVE" && !(status === "AWAITING REVIEW" && wasAsked)) return false;
    this.prolific.returnSubmission(submission);
    return true;
  }

  completionUrlFor() {
    return `${COMPLETE_URL}?cc=${this.study.completion_codes.find((code) => code.code_type === "COMPLETED").code}`;
  }

  /** What a way out does here, or null if it is not this wave's. */
  meaningOf(url) {
    const entered = url.startsWith(COMPLETE_URL) && new URL(url).searchParams.get("cc");
    const code = this.study.completion_codes.find((each) => each.code === entered && each.actor !== "researcher");
    if (!code) return null;
    if (does(code, "AUTOMATICALLY_APPROVE")) return "pays";
    if (does(code, "FIXED_SCREEN_OUT_PAYMENT")) return "screensOut";
    return does(code, "REQUEST_RETURN") ? "forfeits" : "awaitsReview";
  }

  arrive({ submission }, url) {
    this.prolific.expire();
    if (!this.meaningOf(url)) return "the study has no such code";
    if (submission.status === "ACTIVE") this.prolific.complete(submission, new URL(url).searchParams.get("cc"));
    return `the submission is ${submission.status}`;
  }

  /** A way out could still do something for this person. */
  awaitsReturnOf(workerId) {
    return this.submissionOf(workerId)?.status === "ACTIVE";
  }

  /** Prolific pays such a submission after 21 days, unless the researcher steps in. */
  awaitsReviewOf(workerId) {
    return this.submissionOf(workerId)?.status === "AWAITING REVIEW";
  }

  /** The reward that the platform has paid, or null. */
  rewardPaidTo(workerId) {
    return this.submissionOf(workerId)?.status === "APPROVED" ? this.study.reward : null;
  }

  screenOutPaidTo(workerId) {
    const submission = this.submissionOf(workerId);
    return submission ? this.prolific.screenOutCentsOf(submission) : 0;
  }

  /** The researcher gives the reward on the platform's site, if it can be given there. */
  approve(workerId) {
    const submission = this.submissionOf(workerId);
    if (submission?.status === "AWAITING REVIEW") this.prolific.approve(submission);
  }

  stop() {
    if (["ACTIVE", "PAUSED"].includes(this.study.status)) this.prolific.transition(this.study, "STOP");
  }
}
