// A person with a question before them, and what the waiting page does meanwhile.
import { mayReopen } from "./leaving.ts";

const HEARTBEAT_SECONDS = 2;
/** The page sends what has been typed this long before the last call ends. */
const TRAVEL_MS = 1_500;

/** A question in the waiting page, from one load of that page until it goes. */
export class QuestionPage {
  isOpen = true;
  typed = null;

  constructor(person, stay, { seatToken, choices }) {
    const { question } = stay;
    const random = person.random.fork(`${question.prompt}, load ${question.absences.length}`);
    Object.assign(this, { person, stay, question, seatToken, choices, random, api: person.world.stage.api });
  }

  whileOpen(seconds, act) {
    this.person.after(seconds, () => this.isOpen && act());
  }

  open() {
    const { person, random } = this;
    person.isInSeat = true;
    this.question.cameBack();
    this.whileOpen(0, () => this.beat());
    const { withQuestion, answerSeconds } = person.habits;
    // Each person has one habit of their own, so that some never answer twice in a row.
    const own = person.random.fork("with a question").weighted(withQuestion);
    this.plan = random.chance(0.4) ? own : random.weighted(withQuestion);
    const seconds = random.logNormal(answerSeconds);
    const moves = {
      answers: () => this.whileOpen(seconds, () => this.answer()),
      answersSlowly: () => this.whileOpen(6 * seconds, () => this.answer()),
      skips: () => this.whileOpen(seconds, () => this.send(null)),
      reports: () => this.whileOpen(seconds, () => this.send(null, true)),
      reloads: () => this.whileOpen(seconds, () => this.reload()),
      closesTab: () => this.whileOpen(seconds, () => this.closeTab()),
      typesAndStops: () => (this.typed = this.choices ? null : "Perh"),
    };
    moves[this.plan]?.();
  }

  async beat() {
    const { watched, lastCallMs = 0 } = await this.heartbeat({});
    if (watched) return this.whileOpen(HEARTBEAT_SECONDS, () => this.beat());
    const seconds = Math.max(0, lastCallMs - TRAVEL_MS) / 1_000;
    if (seconds > 0) this.person.note(`is shown a last call of ${seconds} s`);
    if (seconds > 0 && this.plan === "answersInLastCall") this.whileOpen(seconds / 2, () => this.answer());
    // The page sends what is typed in time. With nothing, it calls only once the seat has ended.
    const endSeconds = lastCallMs > 0 ? lastCallMs / 1_000 + HEARTBEAT_SECONDS : 0;
    this.whileOpen(this.typed ? seconds : endSeconds, () => this.send(this.typed));
  }

  heartbeat(beat) {
    return this.api.seatHeartbeat({ seatToken: this.seatToken, ...beat }).catch((error) => {
      if (error.code !== "seat_closed") throw error;
      return { watched: false };
    });
  }

  answer() {
    return this.send(this.random.pick(this.choices ?? ["A cat", "a  cat", "A dog"]));
  }

  async send(answer, report = false) {
    const { person, stay, question, api } = this;
    this.isOpen = person.isInSeat = false;
    question.sent(answer, report);
    const { token } = await api.answer({ seatToken: this.seatToken, answer, report });
    stay.found(await api.getOwnStay({ token: stay.token }));
    await person.showStay(token ?? stay.token, stay.part);
    if (token) question.nextStay = person.stay;
  }

  async go(how) {
    this.isOpen = false;
    this.question.went(how);
    await this.heartbeat({ leaving: true });
  }

  async reload() {
    const { person, stay } = this;
    await this.go("reloads");
    person.after(person.habits.reloadSeconds, () => {
      person.isInSeat = false;
      return person.showStay(stay.token, stay.part);
    });
  }

  async closeTab() {
    const { person, stay, random } = this;
    await this.go("closes the tab");
    person.isInSeat = false;
    if (random.chance(person.habits.bringsTabBack))
      person.after(random.pick(person.habits.awaySeconds), () => person.openLink(stay.part));
    else mayReopen(person, stay.part, person.habits.reopensAfterTrouble);
  }
}
