// One study on the real rules and the fake Prolific's own model, with the recruiter's real counting and planning. Only
// the transport is left out, which makes it quick enough for thousands of studies.
import { limitMinutesFor } from "../../../lib/platforms/prolific/time-limit.ts";
import { NO_TARGET, planPlaces } from "../../../lib/rules/recruiting/places.ts";
import { placesOf } from "../../../lib/services/recruiter/places.ts";
import { ROUND_MS } from "../../../lib/services/recruiter/rounds.ts";
import { randomOf } from "../../audit/random.ts";
import { Studies } from "../../support/fake-prolific/studies.ts";
import { CENTS_PER_HOUR, planOf, ratesOf, SCREEN_OUT_CENTS, settingsOf } from "./orders.ts";
import { RulesPerson } from "./rules-person.ts";
import { RulesStage } from "./rules-stage.ts";

const GIVE_UP_AFTER_MS = 7 * 86_400_000;
const FEE_FACTOR = 1.428;

/** What was paid, and the part of it that a perfect recruiter would have saved. Dropouts are granted their reward. */
export function costOf(people) {
  let [cents, wasteCents] = [0, 0];
  for (const { paidCents, isReady, wasSent, waitingMs } of people) {
    cents += paidCents;
    if (isReady) wasteCents += wasSent ? (waitingMs * CENTS_PER_HOUR) / 3_600_000 : paidCents;
  }
  return {
    cents: cents * FEE_FACTOR,
    limitCents: (cents - wasteCents) * FEE_FACTOR,
    leftOver: people.filter((each) => each.isReady && !each.wasSent).length,
  };
}

class Study {
  people = new Map();
  arrivals = 0;
  /** Something has happened since the recruiter last looked. */
  isStale = true;

  constructor({ order, crowd, policy, seed }) {
    const plan = planOf(order, crowd);
    const platform = {
      kind: "prolific",
      studyId: "study",
      completionCode: "DONE",
      ...(order.expertShare && { screenOutCode: "OUT", screenOutCents: SCREEN_OUT_CENTS }),
    };
    const settings = { ...settingsOf(order), platform, budgetCents: policy === "demand" ? plan.budgetCents : 2e9 };
    // A task that is no lobby is recruited for as the second release did.
    this.stage = new RulesStage(policy === "released" ? { ...settings, purpose: "onDemand" } : settings);
    Object.assign(this, { order, policy, rates: ratesOf(order, crowd), random: randomOf(`${seed}`) });
    this.gaps = this.random.fork("arrivals");
    this.prolific = Object.assign(new Studies(() => this.stage.now), { timesOut: true });
    const screenOut = { action: "FIXED_SCREEN_OUT_PAYMENT", fixed_screen_out_reward: 14, slots: 1e6 };
    this.onProlific = this.prolific.addStudy({
      reward: settings.basePayCents,
      estimated_completion_time: 5,
      maximum_allowed_time: limitMinutesFor({}, 1_800, order.minutes),
      total_available_places: policy === "byHand" ? plan.places : 1,
      completion_codes: [
        { code: "DONE", code_type: "COMPLETED", actions: [{ action: "MANUALLY_REVIEW" }] },
        { code: "OUT", code_type: "SCREENED_OUT", actions: [screenOut] },
      ],
    });
    this.stage.watchers.push((draft) => this.show(draft));
  }

  show(draft) {
    this.isStale = true;
    for (const stay of draft.stays.changed.values()) {
      if (stay.endedAt !== null && !draft.stays.before(stay.id)?.endedAt)
        this.people.get(stay.id).goOn(draft.seats.find(stay.id));
    }
    const stays = draft.fires.changed.size > 0 ? draft.openStays() : draft.stays.changed.values();
    for (const stay of stays) if (stay.endedAt === null) this.people.get(stay.id).look(draft, stay);
  }

  /** People pass by at random, and take a place if there is one. */
  passBy() {
    if (this.onProlific.status === "ACTIVE") this.prolific.expire();
    if (this.prolific.isOpen(this.onProlific)) {
      new RulesPerson(this, `p${(this.arrivals += 1)}`).arrive();
      this.isStale = true;
    }
    this.stage.after(this.gaps.exponential(60 / this.rates.arrivalsPerMinute), () => this.passBy());
  }

  /** A round of the recruiter. While nobody is on their way and nothing happens, one in six finds all that the others would. */
  recruit(skipped = 0) {
    const { stage, prolific, onProlific: study } = this;
    const isIdle = !this.isStale && skipped < 5 && (this.policy === "released" || stage.pool.stays.size === 0);
    if (isIdle) return stage.after(ROUND_MS.usual / 1_000, () => this.recruit(skipped + 1));
    prolific.expire();
    const counted = placesOf(
      { study, submissions: prolific.submissions },
      [...stage.rows.participants.values()],
      0,
      stage.now,
    );
    const target = this.policy === "released" ? 2 * this.order.size : NO_TARGET;
    const { total, activity, isTight } = stage.commit((draft) => planPlaces(draft, target, { ...counted, wave: 1 }));
    if (activity === "recruiting") {
      prolific.patchStudy(study, { total_available_places: total });
      study.status = "ACTIVE";
    } else if (study.status === "ACTIVE") prolific.transition(study, "PAUSE");
    this.isStale = false;
    stage.after(ROUND_MS[isTight ? "tight" : "usual"] / 1_000, () => this.recruit());
  }

  run() {
    const { stage, order } = this;
    const startedAt = stage.now;
    if (this.policy !== "byHand") this.recruit();
    this.passBy();
    let activeAt = startedAt;
    const isOver = () => {
      const { task, stays, fires } = stage.pool;
      if (stays.size + fires.size > 0) activeAt = stage.now;
      const isDone = task.groupsSent >= order.groups || task.outOfBudget;
      return (
        (isDone && fires.size === 0 && stays.size === 0) ||
        stage.now - activeAt > 4 * 3_600_000 ||
        stage.now - startedAt > GIVE_UP_AFTER_MS
      );
    };
    stage.runUntil(isOver);
    const people = [...stage.rows.participants.values()].map((each) => ({
      paidCents:
        each.waitCents + each.baseCents + each.rewardCents + (each.claim === "undecided" ? each.terms.basePayCents : 0),
      isReady: each.readyAt !== null,
      wasSent: each.seats > 0,
      waitingMs: each.waitedMs - each.tutorialMs,
    }));
    const finishedAt = Math.max(...[...stage.rows.seats.values()].map(({ endedAt }) => endedAt ?? stage.now));
    return { ...costOf(people), groups: stage.pool.task.groupsSent, minutes: (finishedAt - startedAt) / 60_000 };
  }
}

export function studyOnRules(design) {
  return new Study(design).run();
}
