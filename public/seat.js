// Retainer's script for task pages, on any origin. It reports how a tracked seat ended, and sends the worker on.
//
//   <script src="https://retainer.example.org/seat.js"></script>
//   <button data-retainer-finish="completed">Done</button>
//
// Or call Retainer.complete(info), Retainer.fail(info) or Retainer.fatal(info). In a group that does not replace
// dropouts, the window gets a "retainer:dropout" event when a partner is lost.
(() => {
  "use strict";

  /** @typedef {{ dropouts: number, remaining: number, dissolved: boolean }} Group */
  /** @typedef {{ url?: string, watched?: boolean, group?: Group, error?: { code: string, message: string } }} Reply */

  const REPLY_MS = 10_000;
  const MAX_RETRY_MS = 5_000;
  const HEARTBEAT_MS = 20_000;
  /** The previous page's goodbye may arrive after this page's first heartbeat, so the second follows soon. Groups ask this often too. */
  const SOON_MS = 3_000;
  const MAX_INFO_LENGTH = 4_000;
  const STORAGE_KEY = "retainer-seat";

  const script = document.currentScript;
  if (!(script instanceof HTMLScriptElement)) throw new Error('Load seat.js with a plain <script src="…"> tag.');
  const server = new URL(".", script.src);
  const seatToken =
    script.dataset.seatToken?.trim() ||
    new URLSearchParams(location.search).get("seatToken") ||
    withStorage((storage) => storage.getItem(STORAGE_KEY));

  /** @type {Promise<void> | null} */
  let reporting = null;
  let watched = false;
  let heartbeatTimer = 0;
  /** What this page has been told of its group. */
  let told = { dropouts: 0, dissolved: false };

  /**
   * Even reading `sessionStorage` throws where storage is blocked.
   * @template Result
   * @param {(storage: Storage) => Result} act
   * @returns {Result | null}
   */
  function withStorage(act) {
    try {
      return act(sessionStorage);
    } catch {
      return null;
    }
  }

  /**
   * @param {"finish" | "heartbeat"} action
   * @returns {URL}
   */
  function routeOf(action) {
    return new URL(`api/seats/${encodeURIComponent(seatToken ?? "")}/${action}`, server);
  }

  /**
   * The body goes as plain text, which needs no preflight request.
   * @param {"finish" | "heartbeat"} action
   * @param {object} message
   * @returns {Promise<Reply | null>} Null if it is worth trying again.
   */
  async function post(action, message) {
    const body = JSON.stringify(message);
    // Safari 15 has no AbortSignal.timeout.
    const patience = new AbortController();
    setTimeout(() => patience.abort(), REPLY_MS);
    try {
      const response = await fetch(routeOf(action), { method: "POST", body, signal: patience.signal });
      return response.status >= 500 || response.status === 429 ? null : await response.json();
    } catch {
      return null;
    }
  }

  /**
   * @param {string} [url] Without one, the worker goes to their receipt.
   * @returns {void}
   */
  function leave(url) {
    watched = false;
    withStorage((storage) => storage.removeItem(STORAGE_KEY));
    // For a seat that has ended, the finish link changes nothing, and in a frame it leads to the receipt.
    const receipt = new URL(`finish?seatToken=${encodeURIComponent(seatToken ?? "")}`, server).href;
    if (!url || !top || top === window || new URL(url).origin === server.origin)
      return location.replace(url ?? receipt);
    // Platforms refuse to be framed, so their page takes the whole tab. A browser may forbid that, with an error or without.
    const fallback = setTimeout(() => location.replace(receipt), SOON_MS);
    try {
      top.location.replace(url);
    } catch {
      clearTimeout(fallback);
      location.replace(receipt);
    }
  }

  /**
   * A worker who was sent with no click may be in another tab, and must be able to find this one.
   * @returns {void}
   */
  function markTabUntilSeen() {
    if (!document.hidden) return;
    const mark = "🔔 Your task has started. ";
    document.title = mark + document.title;
    const unmark = () => (document.title = document.title.replace(mark.trim(), ""));
    document.addEventListener("visibilitychange", unmark, { once: true });
  }

  /**
   * Whatever is wrong with the info, the outcome must get through. The requester sees what stands in its place.
   * @param {unknown} info
   * @returns {unknown}
   */
  function sendable(info) {
    try {
      const { length } = JSON.stringify(info ?? null);
      return length <= MAX_INFO_LENGTH ? info : { tooLarge: length };
    } catch (error) {
      return { notJson: String(error).slice(0, 200) };
    }
  }

  /**
   * Keeps trying for as long as the page is open. Repeating a report changes nothing.
   * @param {string} outcome
   * @param {unknown} info
   * @returns {Promise<void>}
   */
  async function report(outcome, info) {
    if (!seatToken) {
      throw new Error("This page has no seatToken, so it cannot report to Retainer. Fire with tracking turned on.");
    }
    for (let delayMs = 500; ; delayMs = Math.min(2 * delayMs, MAX_RETRY_MS)) {
      const reply = await post("finish", { outcome, info: sendable(info) });
      if (reply?.error && reply.error.code !== "seat_closed") throw new Error(reply.error.message);
      if (reply) return leave(reply.url);
      await new Promise((resolve) => setTimeout(resolve, delayMs * (0.5 + Math.random())));
    }
  }

  /**
   * While one report is on its way, further ones join it.
   * @param {string} outcome
   * @param {unknown} [info]
   * @returns {Promise<void>}
   */
  function finish(outcome, info) {
    return (reporting ??= report(outcome, info).catch((error) => {
      reporting = null;
      throw error;
    }));
  }

  /**
   * The first heartbeat asks whether any are needed: most seats are not watched.
   * @param {number} nextInMs
   * @returns {Promise<void>}
   */
  async function heartbeat(nextInMs) {
    const reply = await post("heartbeat", {});
    if (watched && !reporting && reply?.error?.code === "seat_closed") return leave();
    if (reply) watched = reply.watched === true;
    if (reply?.group && !reporting) announce(reply.group);
    clearTimeout(heartbeatTimer);
    const delayMs = reply && !reply.group ? nextInMs : SOON_MS;
    if (watched || !reply) heartbeatTimer = window.setTimeout(heartbeat, delayMs, HEARTBEAT_MS);
  }

  /**
   * A worker whose group is dissolved is sent on, unless the page cancels the event to say goodbye in its own way.
   * @param {Group} group
   * @returns {void}
   */
  function announce(group) {
    if (group.dropouts === told.dropouts && group.dissolved === told.dissolved) return;
    told = group;
    const goesOn = dispatchEvent(new CustomEvent("retainer:dropout", { detail: group, cancelable: true }));
    if (group.dissolved && goesOn) leave();
  }

  const problem = document.createElement("p");
  problem.setAttribute("role", "alert");

  /**
   * A marked form reports when it is submitted, with its fields as the info. Anything else reports when clicked.
   * @param {Event} event
   * @returns {void}
   */
  function onMarked(event) {
    const marked = event.target instanceof Element && event.target.closest("[data-retainer-finish]");
    if (!marked || event.defaultPrevented) return;
    const isForm = marked instanceof HTMLFormElement;
    if (isForm !== (event.type === "submit")) return;
    event.preventDefault();
    problem.remove();
    marked.setAttribute("aria-busy", "true");
    const info = isForm ? fieldsOf(new FormData(marked, /** @type {SubmitEvent} */ (event).submitter)) : undefined;
    finish(marked.getAttribute("data-retainer-finish") || "completed", info).catch((error) => {
      marked.removeAttribute("aria-busy");
      problem.textContent = error.message;
      marked.after(problem);
    });
  }

  /**
   * @param {FormData} form
   * @returns {Record<string, unknown>} A name with several values, as checkboxes give, has a list.
   */
  function fieldsOf(form) {
    return Object.fromEntries(
      [...form].map(([name, value]) => [name, form.getAll(name).length > 1 ? form.getAll(name) : value]),
    );
  }

  document.addEventListener("click", onMarked);
  document.addEventListener("submit", onMarked);

  if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", markTabUntilSeen);
  else markTabUntilSeen();

  if (seatToken) {
    withStorage((storage) => storage.setItem(STORAGE_KEY, seatToken));
    void heartbeat(SOON_MS);
    addEventListener("pagehide", () => {
      if (watched) navigator.sendBeacon(routeOf("heartbeat"), JSON.stringify({ leaving: true }));
    });
    addEventListener("pageshow", ({ persisted }) => {
      if (!persisted) return;
      reporting = null;
      void heartbeat(SOON_MS);
    });
  }

  Object.assign(window, {
    Retainer: {
      /** Null when the fire is not tracked. */
      seatToken,
      /** @param {unknown} [info] */
      complete: (info) => finish("completed", info),
      /** @param {unknown} [info] */
      fail: (info) => finish("failed", info),
      /** @param {unknown} [info] */
      fatal: (info) => finish("fatal", info),
    },
  });
})();
