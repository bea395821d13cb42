// Everything that a key can do to a server, each as a function of a number that picks its details.
import { TASK_URL } from "../../support/site.ts";

export const TASKS = ["pool", "lobby", "queue", "closed"];

const pick = (items, n) => items[n % items.length];
const taskOf = (n) => pick(TASKS, n >> 2);
const onTask = (n) => ({ task: taskOf(n) });
const onWorker = (n) => ({ task: taskOf(n), workerId: `${taskOf(n)}-${pick(["failed", "working", "idle"], n)}` });
const list = (n) => ({ ...onTask(n), file: onWorker(n).workerId });

const SETTINGS = [
  { title: "T" },
  { seatPayCents: 900 },
  { quickBonusCents: 90 },
  { standingRule: null },
  { closesAt: null },
];
const FIRES = [
  { count: 2 },
  { count: "all" },
  { count: 1, keepFilledSeconds: 60 },
  { count: 2, mode: "together" },
  { count: 1, mode: "instant" },
];

/** The input of each route that changes something. `ids` has the fires and seats that there are. */
export const INPUTS = {
  createTask: (n) => ({ name: `made-${n}`, seatPayCents: 50 }),
  updateTask: (n) => ({ ...onTask(n), ...pick(SETTINGS, n) }),
  duplicateTask: (n) => ({ ...onTask(n), name: `copy-${n}` }),
  ...Object.fromEntries(
    ["closeTask", "reopenTask", "archiveTask", "pause", "resume", "clearFires", "clearMisses", "checkEligibility"]
      .concat(["unban", "disallow", "stopRecruiter", "rehearse", "markPaid"])
      .map((name) => [name, onTask]),
  ),
  dismiss: (n) => ({ ...onTask(n), count: 1 }),
  announce: (n) => ({ ...onTask(n), message: "Hello" }),
  sendMessage: (n) => ({ ...onTask(n), message: "Hello" }),
  simulate: () => ({ count: 0 }),
  fire: (n) => ({ task: n % 3 ? "pool" : taskOf(n), url: TASK_URL, track: true, ...pick(FIRES, n) }),
  getReady: (n) => ({ ...onTask(n), count: 1 }),
  ask: (n) => ({ task: "pool", prompt: "?", count: 1, spare: n % 2 }),
  cancelFire: (n, ids) => ({ id: pick(ids.fires, n) }),
  endSeat: (n, ids) => ({ id: pick(ids.seats, n >> 2), outcome: pick(["completed", "released", "failed"], n) }),
  bookPayoffs: (n) => ({ ...onTask(n), payoffs: [{ workerId: onWorker(n).workerId, cents: 5 }] }),
  ...Object.fromEntries(["ban", "allow", "signLinks", "previewPayoffs"].map((name) => [name, list])),
  previewIdList: () => ({ file: "w1" }),
  banEverywhere: (n) => ({ file: onWorker(n).workerId }),
  unbanEverywhere: () => ({}),
  tag: (n) => ({ ...list(n), tag: "red" }),
  untag: (n) => ({ ...onTask(n), tag: "red" }),
  grantReward: onWorker,
  withholdReward: onWorker,
  adjustPay: (n) => ({ ...onWorker(n), cents: 70, reason: "Thanks" }),
  settleRewards: (n) => ({ ...onTask(n), as: "owed" }),
  createPayout: (n) => ({ ...onTask(n), method: "hand" }),
  startRecruiter: (n) => ({ ...onTask(n), target: 2 }),
  setRecruiterTarget: (n) => ({ ...onTask(n), target: 2 }),
};

/** Each resolves to the status of its refusal, if it was refused. */
export const OPERATIONS = {
  ...Object.fromEntries(
    Object.entries(INPUTS).map(([name, input]) => [
      name,
      ({ api, ids }, n) =>
        api[name](input(n, ids)).then(
          () => undefined,
          (error) => error.status,
        ),
    ]),
  ),
  async legacyFire({ server, token }, n) {
    const fields = new URLSearchParams({ task: pick([...TASKS, "unmade"], n), url: TASK_URL, max: 2 });
    const { status } = await server.request(`/retainer/php/updateReleased.php?${fields}`, { token });
    return status === 200 ? undefined : status;
  },
  /** The socket only watches. It is sent the name of a route too, which it must ignore. */
  async socket({ socket }, n) {
    socket.emit(pick(Object.keys(INPUTS), n), onTask(n));
    await socket.emitWithAck("watch", onTask(n));
  },
};
