import { QuestionPage } from "./answering.ts";
import { ASSUMED } from "./figures.ts";
import { takeFirstSteps } from "./first-steps.ts";
import { mayComeBack, mayGiveUpPlace, mayReopen, readReceipt } from "./leaving.ts";
import { work } from "./seat.ts";
import { Tab } from "./tab.ts";
import { answerCall, answerCheck, beginWaiting } from "./waiting.ts";

/** A model worker, who knows only their link, their socket and what their page shows. */
export class Person {
  /** The one tab that they have on Retainer, and the journal's record of its stay. */
  tab = null;
  stay = null;
  isInSeat = false;

  constructor(id, world) {
    Object.assign(this, { id, world, random: world.random.fork(id), record: world.journal.personOf(id) });
    world.timeline.watchers.push(() => this.lookAtPage());
  }

  /** The assumed figures, of which a study may set some for itself. */
  get habits() {
    return this.world.design.habits;
  }

  get isBusy() {
    return this.isInSeat || this.tab?.isOpen === true;
  }

  note(text) {
    this.record.note(text);
  }

  after(seconds, act) {
    this.world.timeline.after(seconds, act);
  }

  /** Acts later, unless the page has gone or moved on by then. */
  onPage(seconds, act) {
    const { tab } = this;
    const { phase } = tab.state;
    this.after(seconds, () => tab.isOpen && tab.state.phase === phase && act(tab));
  }

  /** Takes a place in a wave as soon as it has one. */
  async join(wave, tries = this.world.design.triesForAPlace) {
    if (wave !== this.world.waves.at(-1) || this.record.erasedAs || this.world.isOver) return;
    const place = this.isBusy ? null : await wave.takePlace(this.id);
    if (!place) return tries > 1 && this.after(this.random.between(40, 80), () => this.join(wave, tries - 1));
    const part = this.record.partIn(wave);
    part.place = place;
    this.note(`takes a place in ${wave.name}`);
    if (!this.random.chance(ASSUMED.neverComes)) return this.openLink(part);
    mayGiveUpPlace(this, part, ASSUMED.returnsWhenAsked);
  }

  async openLink(part) {
    const present = this.world.waves.at(-1);
    if (this.isBusy || this.record.erasedAs || !part.wave.linkWorksIn(present)) return;
    this.note(`opens the link of ${part.wave.name}`);
    await this.visit(part.place.link, part.wave.hasOwnLinks ? part.wave : present, part.place);
  }

  /** Goes to one of Retainer's addresses. A stay that is new to them belongs to `wave`. */
  async visit(url, wave, place) {
    const { stage } = this.world;
    const { page, token, notice } = await Tab.follow(stage, url);
    if (notice?.kind === "tooEarly") return mayComeBack(this, place, notice);
    if (notice) {
      this.note(`is refused: ${notice.message}`);
      const part = this.record.parts.find((each) => each.wave === wave);
      if (part) part.refusals.push({ message: notice.message, ...part.soFar() });
      return part && mayGiveUpPlace(this, part, ASSUMED.returnsWhenAsked);
    }
    const part = this.record.partIn(wave);
    part.place ??= place;
    const byOldLink = url === place.link && wave !== this.world.waves.at(-1);
    const stay = this.record.stayOf(token) ?? part.begin(token, { byOldLink });
    // Back in time, they are paid for the gap, even if connecting ends the wait at once.
    if (stay.awaySince !== null && !(await stage.api.getOwnStay({ token })).receipt) stay.cameBack();
    this.stay = stay;
    this.tab = new Tab(stage, token, {
      seesOneAlert: this.habits.seesOneAlert,
      onState: (state) => stay.saw(state),
      onBrief: (brief) => stay.sawTerms(brief),
      onExit: (exit) => exit.startsWith(stage.publicUrl) || stay.part.sawExit(exit),
    });
    this.seen = {};
    await (page === "/wait" ? this.tab.connect() : this.tab.read());
  }

  /** The waiting page loads again, or goes on to the next wait. */
  showStay(token, { wave, place }) {
    return this.visit(`/wait#${token}`, wave, place);
  }

  /** Plans what to do about whatever is new on the page. */
  lookAtPage() {
    const { tab, seen } = this;
    if (!tab) return;
    const { phase, receipt, checkExpiresInMs } = tab.state;
    if (receipt) {
      tab.navigateAway();
      this.tab = null;
      if (receipt.question) return new QuestionPage(this, this.stay, receipt.question).open();
      return receipt.taskUrl ? work(this, this.stay, receipt) : readReceipt(this, this.stay.part, receipt);
    }
    if (!tab.isOpen) return;
    if (phase !== seen.phase) (phase === "tutorial" ? takeFirstSteps : beginWaiting)(this);
    if (tab.call && tab.call !== seen.call) answerCall(this, tab.call);
    if (checkExpiresInMs && !seen.checkExpiresInMs) answerCheck(this);
    this.seen = { phase, call: tab.call, checkExpiresInMs };
  }

  async leave() {
    this.stay.did("leaves");
    await this.tab.send("leave");
  }

  async reload() {
    const { stay, tab } = this;
    stay.wentAway("reloads", tab.call);
    this.tab = null;
    await tab.close();
    this.after(this.habits.reloadSeconds, () => this.isBusy || this.showStay(stay.token, stay.part));
  }

  async closeTab() {
    const { stay, tab } = this;
    stay.wentAway("closes the tab", tab.call);
    this.tab = null;
    await tab.close();
    mayReopen(this, stay.part, ASSUMED.reopensAfterTrouble);
    mayGiveUpPlace(this, stay.part, ASSUMED.returnsUnasked);
  }
}
