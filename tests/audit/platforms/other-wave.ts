import { TASK } from "../design.ts";

/** A study on Connect or SONA, or behind a link. Its completion URL pays by itself, once for each person. */
export class OtherWave {
  /** Every wave has the same link, which leads to the present one. */
  hasOwnLinks = false;

  /** `rewardCents` is what the platform itself pays: 0 where it gives only credit. */
  constructor(world, { kind, signed, hasWayBack, rewardCents }) {
    const number = world.waves.length + 1;
    Object.assign(this, { world, kind, signed, hasWayBack, rewardCents, name: `wave ${number}` });
    this.address = `https://${kind}.example/study-${number}`;
  }

  linkWorksIn(present) {
    return present.kind === this.kind;
  }

  async takePlace(workerId) {
    const { api, publicUrl } = this.world.stage;
    const id = this.kind === "connect" ? `source=connect&participantId=${workerId}` : `workerId=${workerId}`;
    if (!this.signed) return { workerId, link: `${publicUrl}/join?task=${TASK}&${id}` };
    const links = await (await api.signLinks({ task: TASK, file: workerId })).text();
    return { workerId, link: /https:[^\s",]+/.exec(links)[0] };
  }

  giveUp() {
    return false;
  }

  completionUrlFor(workerId) {
    return this.hasWayBack ? `${this.address}/done${this.kind === "sona" ? `?survey_code=${workerId}` : ""}` : null;
  }

  meaningOf(url, workerId) {
    const { origin, pathname, searchParams } = new URL(url);
    if (this.kind === "sona" && searchParams.get("survey_code") !== workerId) return null;
    return { [`${this.address}/done`]: "pays", [`${this.address}/partial`]: "awaitsReview" }[origin + pathname] ?? null;
  }

  arrive({ workerId }, url) {
    const meaning = this.meaningOf(url, workerId);
    if (meaning === "pays") this.approve(workerId);
    return meaning ?? "the study has no such address";
  }

  awaitsReturnOf(workerId) {
    return this.hasWayBack && this.rewardPaidTo(workerId) === null;
  }

  awaitsReviewOf() {
    return false;
  }

  rewardPaidTo(workerId) {
    const entry = this.world.wallet.of(workerId).find(({ wave, what }) => wave === this && what === "platform");
    return entry?.cents ?? null;
  }

  screenOutPaidTo() {
    return 0;
  }

  approve(workerId) {
    if (!this.hasWayBack || this.rewardPaidTo(workerId) !== null) return;
    this.world.wallet.pay({ workerId, wave: this, cents: this.rewardCents, what: "platform" });
  }

  stop() {}
}
