import { ASSUMED, MEASURED } from "./figures.ts";
import { Person } from "./person.ts";

/** The people of one study, and when each comes. */
export class Crowd {
  constructor(world) {
    const { least, median, most } = MEASURED.arrivalsPerMinute;
    this.random = world.random.fork("crowd");
    this.people = Array.from({ length: world.design.people }, (_, index) => new Person(`p${index + 1}`, world));
    this.gapSeconds = 60 / this.random.pick([least, least, median, median, most]);
  }

  /** A wave has opened. A few keep away from the first, so that a second one has newcomers. */
  invite(wave, { share }) {
    let seconds = 0;
    for (const person of this.people) {
      if (!this.random.chance(person.record.parts.length > 0 ? ASSUMED.joinsNextWave : share)) continue;
      seconds += this.random.exponential(this.gapSeconds);
      person.after(seconds, () => person.join(wave));
    }
  }
}
