/** A request that Prolific would refuse. */
export class Rejection extends Error {
  constructor(status, detail) {
    super("Invalid request");
    Object.assign(this, { status, detail });
  }
}

export function check(condition, detail, status = 400) {
  if (!condition) throw new Rejection(status, detail);
}
