// A lobby's start time. The pay of those who come early is judged like any other.

/** How long before the start a lobby lets people come, so that they are through the first steps by then. */
export const LEAD_SECONDS = { withSteps: 13 * 60, plain: 3 * 60 };

export function* checkStart({ stays, journal: { startAt } }, { design }) {
  const { maxWaitSeconds } = design.settings;
  const early = (at) => `${(startAt - at) / 1_000} s before the start`;
  for (const { startedAt, endedAt, calledAt, awaySince, receipt, countdowns } of stays) {
    if (startedAt === null) continue;
    if (calledAt !== null && calledAt < startAt) yield ["calledEarly", `was called ${early(calledAt)}`];
    if (startedAt < startAt - Math.max(maxWaitSeconds, LEAD_SECONDS.withSteps) * 1_000)
      yield ["letInEarly", `was let in ${early(startedAt)}`];
    const limitAt = { maxWait: startAt + maxWaitSeconds * 1_000, platformTimeLimit: startAt }[receipt.reason];
    if (awaySince === null && endedAt < limitAt)
      yield ["outOfTimeEarly", `ran into ${receipt.reason} ${(limitAt - endedAt) / 1_000} s too soon`];
    const wrong = countdowns.find(({ at, inMs }) => inMs !== Math.max(0, startAt - at));
    if (wrong) yield ["wrongCountdown", `was shown ${wrong.inMs} ms to go, ${early(wrong.at)}`];
  }
}

/** One who is too early is given a time at which they are not, unless it is their platform's limit that is too short. */
export function* checkTooEarly({ tooEarly, journal: { startAt } }, { design }) {
  for (const { at, opensInMs, hasTimeLimit } of tooEarly) {
    const isRight =
      opensInMs === null
        ? hasTimeLimit && at < startAt
        : startAt - at > design.settings.maxWaitSeconds * 1_000 &&
          Object.values(LEAD_SECONDS).includes((startAt - at - opensInMs) / 1_000);
    if (!isRight) yield ["wronglyTooEarly", `was told to wait ${opensInMs} ms, with ${startAt - at} ms to the start`];
  }
}
