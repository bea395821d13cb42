import { table } from "./table.ts";

const number = (value) => (value === undefined ? "" : Number(value.toPrecision(3)).toLocaleString("en"));

const COLUMNS = {
  alertP50Ms: "Alert p50, ms",
  alertP99Ms: "Alert p99, ms",
  idleCpuPercent: "Idle CPU, %",
  liveKbPerWorker: "Live KB a worker",
  rssKbPerWorker: "RSS KB a worker",
  joinMs: "All join, ms",
  reconnectMs: "All reconnect, ms",
  dropped: "Dropped",
};

const SCENES = {
  lobby100: "100 waiting, a rule for 20 groups of 4",
  lobby1000: "1,000 waiting, a rule for 200 groups of 4",
  singles100: "100 waiting, 40 single fires at once",
  singles1000: "1,000 waiting, 400 single fires at once",
  behind: "100 waiting, a fire behind one that nobody can take",
  besideSeats: "1,000 at work and 1,000 waiting, a rule for 400 pairs",
};

function timeToPeople(heading, people) {
  const measured = Object.entries(SCENES).filter(([name]) => name in people);
  const rows = measured.map(([name, label]) => {
    const { lastMs, limitMs, ratio, mostAlerts } = people[name];
    return [
      label,
      number(lastMs / 1_000),
      number(limitMs / 1_000),
      `${number(ratio)}×`,
      mostAlerts,
      ratio <= 1.25 && mostAlerts <= 2 ? "met" : "missed",
    ];
  });
  return table([heading, "Last sent, s", "Limit, s", "Ratio", "Most alerts", "Result"], rows);
}

function timeToAnswers(bySpare) {
  const rows = Object.entries(bySpare).map(([spare, { p50Ms, p95Ms, costCents }]) => [
    spare,
    ...[p50Ms / 1_000, p95Ms / 1_000, costCents].map(number),
  ]);
  return table(["`spare`", "Five answers p50, s", "p95, s", "Mean cost, cents"], rows);
}

function streamOfAsks(streams) {
  const rows = streams.map(({ deadlineSeconds, load, answersPerMinute, limitPerMinute, answeredShare }) => {
    const share = answersPerMinute / limitPerMinute;
    const figures = [answersPerMinute, limitPerMinute, share, answeredShare].map(number);
    return [deadlineSeconds, `${load}×`, ...figures, Math.min(share, answeredShare) >= 0.9 ? "met" : "missed"];
  });
  return table(
    ["Deadline, s", "Asked", "Answers a minute", "Limit", "Share", "Paid seats that answered", "Result"],
    rows,
  );
}

function pausesOf({ pauses: { dropped, ...pauses } = {}, history }) {
  return Object.entries({ ...pauses, ...history?.pauses });
}

function targets(results) {
  const { people, asks, matching, instant, pools, history, browser, link, veterans } = results;
  const longestPauseMs = pausesOf(results).length > 0 ? Math.max(...pausesOf(results).map(([, ms]) => ms)) : undefined;
  const at = (size, name) => pools[size]?.[name] ?? {};
  const ratio = (label, a, b, unit, limit, { atLeast = false } = {}) => {
    if (a === undefined || b === undefined) return [];
    const met = atLeast ? a / b >= limit : a / b <= limit;
    return [
      [
        label,
        `${number(a)} ÷ ${number(b)} ${unit} = ${number(a / b)}×`,
        `${atLeast ? "≥" : "≤"} ${limit}×`,
        met ? "met" : "missed",
      ],
    ];
  };
  const toFloor = (label, size, figure, unit, limit) =>
    ratio(label, at(size, "sqlite")[figure], at(size, "floor")[figure], unit, limit);
  const growth = (label, figure, limit) =>
    ratio(label, at(10_000, "sqlite")[figure], at(1_000, "sqlite")[figure], "ms", limit);
  const bound = (label, value, unit, limit) =>
    value === undefined ? [] : [[label, `${number(value)} ${unit}`, `≤ ${limit}`, value <= limit ? "met" : "missed"]];

  return [
    ...ratio("Five answers, to their workers' own time", asks?.one.ms, asks?.one.limitMs, "ms", 1.25),
    ...ratio("The same for the worst of 20 asks at once", asks?.twenty.ms, asks?.twenty.limitMs, "ms", 1.25),
    ...ratio("The 10,000th ask of two workers, to the 100th", veterans?.ask.lateMs, veterans?.ask.earlyMs, "ms", 1.2),
    ...ratio("The same for reading their wait time", veterans?.lookUp.lateMs, veterans?.lookUp.earlyMs, "ms", 1.2),
    ...bound("Longest pause in erasing one of them", veterans?.erasure.pauseMs, "ms", 300),
    ...ratio("Accept to the question, to a bare page load", browser?.questionMs, browser?.barePageMs, "ms", 1.5),
    ...bound("Disturbed for one group of 4, among 1,000", people?.oneGroup?.disturbed, "workers", 12),
    ...bound("Heartbeats that failed or told of a dropout", people?.besideSeats?.dropped, "heartbeats", 0),
    ...ratio("Matching 800 workers to 80", matching?.[800].matchMs, matching?.[80].matchMs, "ms", 15),
    ...ratio("Instant fire among 5,000 to 200", instant?.[5_000].instantMs, instant?.[200].instantMs, "ms", 1.3),
    ...bound("Longest pause in a requester's action", longestPauseMs, "ms", 300),
    ...bound("Dropped during those actions", results.pauses?.dropped, "workers", 0),
    ...toFloor("Alert p99, 1,000 workers, to the floor", 1_000, "alertP99Ms", "ms", 2),
    ...toFloor("Alert p99, 10,000 workers, to the floor", 10_000, "alertP99Ms", "ms", 1.25),
    ...ratio(
      "Alert p50, 1,000 workers, polling to ours",
      at(1_000, "polling").alertP50Ms,
      at(1_000, "sqlite").alertP50Ms,
      "ms",
      25,
      { atLeast: true },
    ),
    ...toFloor("1,000 claims for 5 seats, to the floor", 1_000, "claimsFor5Ms", "ms", 2),

    ...toFloor("Idle CPU, 10,000 workers, to the floor", 10_000, "idleCpuPercent", "%", 1.5),
    ...bound("Pool commits while 10,000 are idle", at(10_000, "sqlite").idleWrites, "commits", 0),
    ...toFloor("Live memory a worker, to the floor", 10_000, "liveKbPerWorker", "KB", 2),
    ...toFloor("Resident memory a worker, to the floor", 10_000, "rssKbPerWorker", "KB", 2),
    ...growth("10,000 joins to 1,000", "joinMs", 12),

    ...bound("Dropped among 10,000", at(10_000, "sqlite").dropped, "workers", 0),
    ...ratio(
      "Alert p50 with 1,000,000 past stays, to none",
      history?.full.alertP50Ms,
      history?.empty.alertP50Ms,
      "ms",
      1.2,
    ),
    ...bound("Extra memory to export 1,000,000 stays", history?.exported?.extraMb, "MB", 100),
    ...bound("Get-ready fire to the task page's request, p50", browser?.readyP50Ms, "ms", 100),
    ...ratio("Slow link to “Connected”, to a bare page", link?.connectedMs, link?.bareSocketMs, "ms", 1.5),
    // No worker would notice these two, so they only guard against getting worse.
    ...toFloor("Guard: 1,000 claims that all win, to the floor", 1_000, "claimsForAllMs", "ms", 4.2),
    ...growth("Guard: 10,000 reconnecting to 1,000", "reconnectMs", 13),
  ];
}

/** The results as Markdown tables. */
export function report(results) {
  const pools = Object.entries(results.pools).flatMap(([size, byName]) =>
    Object.entries(byName).map(([name, figures]) => [
      number(Number(size)),
      name,
      ...Object.keys(COLUMNS).map((column) => number(figures[column])),
    ]),
  );
  return [
    ...(results.published ? [timeToPeople("Published reactions", results.published)] : []),
    ...(results.people ? [timeToPeople("Quick reactions", results.people)] : []),
    ...(results.spare ? [timeToAnswers(results.spare)] : []),
    ...(results.stream ? [streamOfAsks(results.stream)] : []),
    table(["Figure, on SQLite", "Measured", "Target", "Result"], targets(results)),
    table(
      ["Action", "Longest pause, ms"],
      pausesOf(results).map(([name, ms]) => [name, number(ms)]),
    ),
    table(["Workers", "Server", ...Object.values(COLUMNS)], pools),
  ].join("\n\n");
}
