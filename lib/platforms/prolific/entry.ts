import type { Logger } from "pino";
import { Refusal } from "../../contract/errors.ts";
import type { JoinRequest } from "../../contract/stays.ts";
import { workerKeyOf } from "../../rules/model/records.ts";
import { submissionEnded } from "../../rules/people/identity.ts";
import type { Clock } from "../../support/clock.ts";
import type { Config } from "../../support/config.ts";
import type { SettingOf, Verdict } from "../platform.ts";
import { prolificApi, type ProlificApi } from "./api.ts";
import { factsOf } from "./codes.ts";
import { orRefusal, ProlificError } from "./errors.ts";
import { isUnderWay, type Study, type Submission } from "./replies.ts";
import { SecureLinks } from "./secure-link.ts";
import { waitAllowedMs } from "./time-limit.ts";

/** A worker is looking at a blank page meanwhile. */
const TIMEOUT_MS = 4_000;

type Setting = SettingOf<"prolific">;

function notVerified(problem: string): Refusal {
  return new Refusal("not_verified", `${problem} Open the study from your Prolific page again.`);
}

/** Asks Prolific whether a worker is who their link says. While Prolific is down, workers enter unverified. */
export class ProlificEntry {
  private readonly api: ProlificApi | null;
  private readonly secureLinks: SecureLinks;
  /** A published study's time limit, reward and codes cannot change. */
  private readonly studies = new Map<string, Study>();

  constructor(
    config: Config,
    private readonly clock: Clock,
    private readonly log: Logger,
  ) {
    this.api = prolificApi(config, { timeoutMs: TIMEOUT_MS, retries: 0 });
    this.secureLinks = new SecureLinks(config, clock, TIMEOUT_MS);
  }

  async check(setting: Setting, { workerId, params }: JoinRequest): Promise<Verdict> {
    const submissionId = /^\s*([\w-]{1,100})\s*$/.exec(params.SESSION_ID ?? "")?.[1];
    const { studyId } = setting;
    const token = params.prolific_token;
    // With an API token the submission tells the study, which the signed link may name as a child or a parent.
    const claimed = { workerId, submissionId, studyId: this.api ? undefined : studyId };
    const proof = token ? await this.secureLinks.verify(token, claimed) : null;
    if (proof === "invalid") throw notVerified("This link's signature is not Prolific's, or is for someone else.");
    if (!this.api) return { verified: proof && proof === "valid", submissionId: submissionId ?? null, leaveBy: null };
    if (submissionId === undefined) throw notVerified("This link has no SESSION_ID from Prolific.");

    let submission: Submission;
    try {
      submission = await ownSubmission(this.api, workerId, submissionId);
    } catch (err) {
      if (!(err instanceof ProlificError)) throw err;
      this.log.warn({ err }, "admitting a worker without Prolific's check of their submission");
      return { verified: proof === "valid", submissionId, leaveBy: this.leaveBy(setting, studyId, this.clock.now()) };
    }
    // Without the participant's id, the submission shows only that somebody has a place.
    const verified = submission.participant != null || proof === "valid";
    const barred = whyBarred(setting, submission);
    if (barred) return { verified, submissionId, leaveBy: null, barred };
    const study = await this.learnStudy(this.api, submission.study_id);
    const startedAt = Date.parse(submission.started_at ?? "") + this.clock.skewMs || this.clock.now();
    const leaveBy = this.leaveBy(setting, submission.study_id, startedAt);
    const id = submission.parent_study_id ?? submission.study_id;
    return { verified, submissionId, leaveBy, study: study && { ...factsOf(study), id } };
  }

  private async learnStudy(api: ProlificApi, studyId: string): Promise<Study | undefined> {
    try {
      if (!this.studies.has(studyId)) this.studies.set(studyId, await api.getStudy(studyId));
    } catch (err) {
      this.log.warn({ err }, "could not read the study's time limit and reward from Prolific");
    }
    return this.studies.get(studyId);
  }

  private leaveBy(setting: Setting, studyId: string | undefined, startedAt: number): number | null {
    const limit = studyId === undefined ? undefined : this.studies.get(studyId)?.maximum_allowed_time;
    return limit ? startedAt + waitAllowedMs(setting, limit) : null;
  }
}

async function ownSubmission(api: ProlificApi, workerId: string, id: string): Promise<Submission> {
  const submission = await orRefusal(api.getSubmission(id));
  if (
    submission instanceof ProlificError ||
    workerKeyOf(submission.participant ?? workerId) !== workerKeyOf(workerId)
  ) {
    throw notVerified("Prolific does not know this link as yours.");
  }
  return submission;
}

/** A study with quotas has child studies, and its submissions name it as their parent. */
function whyBarred({ studyId }: Setting, submission: Submission): Refusal | undefined {
  if (studyId !== undefined && submission.study_id !== studyId && submission.parent_study_id !== studyId) {
    return notVerified("This link belongs to another Prolific study.");
  }
  return isUnderWay(submission) ? undefined : submissionEnded();
}
