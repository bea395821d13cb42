import type { ProlificApi, StudyAction } from "../../platforms/prolific/api.ts";
import { orRefusal, ProlificError } from "../../platforms/prolific/errors.ts";
import type { Study } from "../../platforms/prolific/replies.ts";
import type { Recruiter } from "../../rules/recruiting/places.ts";
import type { StudyPhase, StudyState } from "../../rules/recruiting/study-control.ts";
import type { Core } from "../pool/core.ts";

/** Nobody can see a study open, and pause it again, in less. */
const TOO_QUICK_FOR_A_PERSON_MS = 2_000;

/** The requester changed the recruiter during a round, which therefore ends. */
export class Overtaken extends Error {}

/** Prolific would not reopen a study that had ended. Its sources differ on whether it does. */
export class StaysClosed extends Error {
  constructor(detail = "") {
    super(
      `Prolific did not reopen the study, so its stop is final. Start a new wave, with a new study. ${detail}`.trim(),
    );
  }
}

/**
 * Opens and pauses a recruiter's study, for one round. What it is about to ask for is stored first, so that after a crash
 * or a lost reply a pause is taken for the recruiter's own only if the recruiter asked for one.
 */
export class StudySwitch {
  private studyState: StudyState | null;

  constructor(
    private readonly core: Core,
    private readonly api: ProlificApi,
    private readonly recruiter: Recruiter,
    /** As Prolific last gave it. */
    public study: Study,
  ) {
    this.studyState = recruiter.studyState;
  }

  /** Stores what the recruiter makes of the study, with the number of places to which that applies. */
  async remember(studyState: StudyState): Promise<void> {
    const { taskId, state, studyId } = this.recruiter;
    const where = { taskId, state, studyId, studyState: this.studyState };
    const data = { studyState, places: this.study.total_available_places };
    if ((await this.core.db.write((tx) => tx.recruiter.updateMany({ where, data }))).count === 0) throw new Overtaken();
    this.studyState = studyState;
  }

  /** It goes by the phase that was read, since a pause that shows only in a reply here is a person's. */
  async open(phase: StudyPhase, places: number): Promise<void> {
    if (phase === "ended") await this.reopen(places);
    else if (places > this.study.total_available_places) this.study = await this.api.setPlaces(this.study.id, places);
    if (phase === "draft") return this.transition("PUBLISH");
    if (this.studyState !== "open") await this.remember("open");
    if (phase === "paused" && this.study.status === "PAUSED") await this.start();
  }

  async pause(): Promise<void> {
    await this.remember("paused");
    try {
      await this.transition("PAUSE");
    } catch (error) {
      if (wasTurnedAway(error) || (await this.statusNow()) === "ACTIVE") await this.remember("open");
      throw error;
    }
  }

  private async reopen(places: number): Promise<void> {
    const hasEnded = (status: string | null): boolean => status === "COMPLETED" || status === "AWAITING REVIEW";
    const reply = await orRefusal(this.api.setPlaces(this.study.id, places));
    if (reply instanceof ProlificError) throw reply.httpStatus === 400 ? new StaysClosed(reply.message) : reply;
    this.study = reply;
    if (hasEnded(reply.status) && hasEnded(await this.statusNow())) throw new StaysClosed();
  }

  private async start(): Promise<void> {
    const { clock } = this.core;
    const askedAt = clock.now();
    try {
      await this.transition("START");
    } catch (error) {
      const status = await this.statusNow();
      const wasQuick = clock.now() - askedAt < TOO_QUICK_FOR_A_PERSON_MS;
      const neverOpened = wasTurnedAway(error) ? status !== "ACTIVE" : status === "PAUSED" && wasQuick;
      if (neverOpened) await this.remember("paused");
      throw error;
    }
  }

  private async transition(action: StudyAction): Promise<void> {
    this.study = await this.api.transitionStudy(this.study.id, action);
  }

  private async statusNow(): Promise<string | null> {
    try {
      return (await this.api.getStudy(this.study.id)).status;
    } catch (error) {
      if (error instanceof ProlificError) return null;
      throw error;
    }
  }
}

function wasTurnedAway(error: unknown): boolean {
  return error instanceof ProlificError && (error.refused || error.httpStatus === 429 || error.httpStatus === 503);
}
