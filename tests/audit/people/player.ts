import { TASK_SITE } from "../design.ts";
import { planDropout } from "./dropping-out.ts";
import { ASSUMED } from "./figures.ts";
import { report } from "./reporting.ts";
import { Script } from "./script.ts";
import { missPartner, readBar } from "./stranded.ts";

/** Nobody sits at a task for longer past its limit. */
const OVERTIME_SECONDS = 40;
const WAIT_PAGE_SECONDS = 20;

/** A person in a tracked seat, who goes through the task's pages in one tab. */
export class Player {
  /** The script of the page that is open, if it has one. */
  script = null;
  loads = 0;
  hasTab = false;
  /** They have reported, been sent on, or given the task up for good. */
  isDone = false;
  isTurnDue = false;
  /** They are reading the page that their entry link led to. */
  isChoosing = false;

  constructor(person, stay) {
    const { world } = person;
    const random = person.random.fork(`seat ${person.record.seats.length}`);
    Object.assign(this, { person, stay, seat: stay.seat, world, random });
    const { names, rare, needsEveryone } = world.design.pages;
    this.pages = names.filter((name) => name !== rare || random.chance(ASSUMED.reachesRarePage));
    this.needsPartners = needsEveryone;
    this.seconds = random.logNormal(person.habits.taskSeconds);
    this.pageSeconds = this.seconds / this.pages.length;
  }

  get isThere() {
    return !this.isDone && !this.seat.isAway;
  }

  get partners() {
    const seats = this.seat.partners.filter((seat) => !seat.isReplacedBy(this.world.stage.now()));
    return seats.flatMap((seat) => this.world.players.get(seat) ?? []);
  }

  /** The task does not let them go on, for want of a partner. */
  get isStuck() {
    const missing = this.partners.filter((each) => !each.isThere && each.seat.report?.outcome !== "completed");
    return this.needsPartners && missing.length > this.seat.spareMembers;
  }

  /** Acts later, if they are at the task then. */
  whileThere(seconds, act) {
    this.person.after(seconds, () => this.isThere && act());
  }

  begin() {
    this.person.after(this.seat.options.timeLimitSeconds + OVERTIME_SECONDS, () => this.isDone || this.quit());
    this.planTurn(this.pageSeconds);
    if (planDropout(this) !== "neverOpens") this.person.after(0, () => this.open());
  }

  /** Loads the page at which they are, in a tab that did not have it. */
  async open(arrival = {}) {
    this.hasTab = this.person.isInSeat = true;
    this.seat.cameBack();
    await this.load(arrival);
    this.goOn();
  }

  async load(arrival) {
    const [name] = this.pages;
    const hasScript = !this.world.design.pages.lackingScript.includes(name);
    this.person.note(`is on the page ${name}${hasScript ? "" : ", which lacks the script"}`);
    this.script = hasScript ? new Script(this, `${TASK_SITE}/${name}`, arrival) : null;
    await this.script?.start();
  }

  goOn() {
    if (this.isTurnDue) this.planTurn(this.pageSeconds / 2);
  }

  planTurn(seconds) {
    this.isTurnDue = false;
    this.person.after(seconds, () => this.turnPage());
  }

  async turnPage() {
    this.isTurnDue = true;
    if (!this.isThere) return;
    if (this.isStuck) return this.planTurn(WAIT_PAGE_SECONDS);
    if (this.pages.length === 1) return report(this, this.random.weighted(this.person.habits.report));
    // The script names the page before it only if it has run earlier in this tab.
    const arrival = !this.script && this.loads > 0 ? { missed: `${TASK_SITE}/${this.pages[0]}` } : {};
    await this.script?.close();
    this.pages.shift();
    await this.load(arrival);
    this.planTurn(this.pageSeconds);
  }

  readBar(notice) {
    readBar(this, notice);
  }

  /** From now on they are really not there. */
  go(how) {
    if (this.isThere) this.tellPartners();
    this.seat.went(how);
  }

  tellPartners() {
    for (const partner of this.partners) missPartner(partner);
  }

  async closeTab() {
    if (!this.hasTab) return;
    this.person.note("closes the task's tab");
    await this.script?.close();
    this.go("closed");
    this.dropTab();
  }

  async quit() {
    await this.closeTab();
    this.leaveTask();
  }

  /** The tab goes on to Retainer or the platform, and the script says no more. */
  leaveTask() {
    this.isDone = true;
    this.dropTab();
  }

  dropTab() {
    if (this.script) this.script.isRunning = false;
    if (this.hasTab || this.isChoosing) this.person.isInSeat = false;
    Object.assign(this, { hasTab: false, script: null });
  }
}
