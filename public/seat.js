"use strict";
(() => {
  // lib/contract/direction.ts
  var RIGHT_TO_LEFT = /^[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC\u{10800}-\u{10FFF}\u{1E800}-\u{1EFFF}]/u;
  function directionOf(text) {
    const words = text.match(new RegExp("\\p{L}\\S*", "gu"));
    if (!words) return void 0;
    const rightToLeft = words.filter((word) => RIGHT_TO_LEFT.test(word));
    return rightToLeft[0] === words[0] || rightToLeft.length * 2 >= words.length ? "rtl" : "ltr";
  }

  // seat-script/bar.ts
  var STYLES = {
    host: "all: initial; position: fixed; z-index: 2147483647; inset: auto 8px 8px; pointer-events: none",
    line: `display: flex; flex-wrap: wrap; align-items: center; justify-content: flex-end; gap: 8px 12px; box-sizing: border-box;
    width: fit-content; max-width: min(100%, 720px); max-height: 45vh; overflow: auto; pointer-events: auto; border-radius: 12px;
    background: #18211e; color: #fff; font: 16px/1.4 system-ui, sans-serif; box-shadow: 0 0 0 1px #fff5, 0 4px 16px #0005`,
    text: "flex: 1 1 260px; margin: 0; overflow-wrap: anywhere",
    button: "min-height: 44px; padding: 0 14px; border: 1px solid #a1b0aa; border-radius: 8px; font: inherit; cursor: pointer"
  };
  var KEPT_FROM_PAGE = ["keydown", "keyup", "keypress", "click", "mousedown", "mouseup", "pointerdown", "pointerup"];
  function element(tag, style = "", text = "") {
    const made = document.createElement(tag);
    made.style.cssText = style;
    made.textContent = text;
    return made;
  }
  function draw({ heading, text, buttons }) {
    const place = text ? "margin: 8px auto 0; padding: 12px 16px" : "margin: 8px 0 0 auto; padding: 2px";
    const line = element("div", `${STYLES.line}; ${place}`);
    if (text) {
      const words = element("p", STYLES.text);
      if (heading) words.append(element("strong", "display: block", heading));
      words.appendChild(element("bdi", "display: block", text)).dir = directionOf(text) ?? "ltr";
      line.append(words);
    }
    for (const [index, [label, act]] of buttons.entries()) {
      const look = index === 0 && text ? "background: #5fd0b9; color: #07201b" : "background: none; color: inherit";
      const button = line.appendChild(element("button", `${STYLES.button}; ${look}`, label));
      button.addEventListener("click", act);
    }
    return line;
  }
  var Bar = class {
    host = element("div", STYLES.host);
    slots = { message: element("div"), notice: element("div") };
    constructor() {
      this.host.id = "retainer-bar";
      const region = this.host.attachShadow({ mode: "open" }).appendChild(element("section"));
      region.setAttribute("aria-label", "Retainer");
      for (const slot of Object.values(this.slots)) region.appendChild(slot).setAttribute("role", "alert");
      for (const type of KEPT_FROM_PAGE) this.host.addEventListener(type, (event) => event.stopPropagation());
      const move = () => {
        if (this.host.isConnected) this.place();
      };
      document.addEventListener("fullscreenchange", move);
      document.addEventListener("close", move, { capture: true });
    }
    /** Null takes the line down. */
    show(slot, line) {
      if (line) this.place();
      this.slots[slot].replaceChildren(...line ? [draw(line)] : []);
      if (Object.values(this.slots).every((each) => !each.hasChildNodes())) this.host.remove();
    }
    /** Outside the body, which a task may replace, unless something else has the whole screen or all the clicks. */
    place() {
      const modal = [...document.querySelectorAll("dialog[open]")].pop();
      const parent = modal ?? document.fullscreenElement ?? document.documentElement;
      if (this.host.parentNode !== parent) parent.append(this.host);
    }
  };

  // seat-script/storage.ts
  function recall(key) {
    try {
      return sessionStorage.getItem(`retainer-${key}`);
    } catch {
      return null;
    }
  }
  function remember(key, value) {
    try {
      if (value === null) sessionStorage.removeItem(`retainer-${key}`);
      else sessionStorage.setItem(`retainer-${key}`, value);
    } catch {
    }
  }

  // seat-script/heartbeats.ts
  var RETRY_MS = 3e3;
  function addressOf({ origin, pathname }) {
    return origin + pathname;
  }
  function newVisit() {
    return Math.random().toString(36).slice(2);
  }
  function arrival() {
    const [navigation] = performance.getEntriesByType("navigation");
    if (navigation?.type === "back_forward") return { restored: true };
    const from = navigation?.type === "navigate" && document.referrer ? new URL(document.referrer) : void 0;
    const last = recall("page");
    if (!from || !last || from.origin !== location.origin || from.pathname === "/" || top !== window) return {};
    return addressOf(from) === last ? {} : { missed: addressOf(from) };
  }
  function startHeartbeats(seat, everyPage, onReply) {
    let visit = newVisit();
    let unsaid = arrival();
    let isWatched = true;
    let timer;
    const whereabouts = () => ({ visit, page: addressOf(location) });
    async function beat() {
      if (!isWatched || seat.hasLeft) return;
      const message = { ...whereabouts(), ...unsaid, hidden: document.hidden, everyPage, notices: true };
      const reply = await seat.post("heartbeat", message);
      if (reply) {
        unsaid = {};
        isWatched = !reply.error && reply.watched;
        if (!reply.error && !seat.reporting) onReply(reply);
      }
      clearTimeout(timer);
      timer = setTimeout(() => void beat(), reply?.nextInMs ?? RETRY_MS);
    }
    remember("page", addressOf(location));
    void beat();
    document.addEventListener("visibilitychange", () => void beat());
    addEventListener("pagehide", () => {
      remember("page", addressOf(location));
      if (isWatched && !seat.hasLeft)
        navigator.sendBeacon(seat.routeOf("heartbeat"), JSON.stringify({ ...whereabouts(), leaving: true }));
    });
    addEventListener("pageshow", ({ persisted }) => {
      if (!persisted) return;
      Object.assign(seat, { reporting: null, hasLeft: false });
      [visit, unsaid, isWatched] = [newVisit(), { restored: true }, true];
      void beat();
    });
  }

  // seat-script/marks.ts
  function fieldsOf(form) {
    return Object.fromEntries(
      [...form].map(([name, value]) => [name, form.getAll(name).length > 1 ? form.getAll(name) : value])
    );
  }
  function followMarks(seat) {
    const problem = document.createElement("p");
    problem.setAttribute("role", "alert");
    function onMarked(event) {
      const marked = event.target instanceof Element && event.target.closest("[data-retainer-finish]");
      if (!marked || event.defaultPrevented) return;
      const isForm = marked instanceof HTMLFormElement;
      if (isForm !== (event.type === "submit")) return;
      event.preventDefault();
      problem.remove();
      marked.setAttribute("aria-busy", "true");
      const info = isForm ? fieldsOf(new FormData(marked, event.submitter)) : void 0;
      const payoffCents = marked.getAttribute("data-retainer-payoff-cents") ?? void 0;
      seat.finish(marked.getAttribute("data-retainer-finish") || "completed", info, { payoffCents }).catch((error) => {
        marked.removeAttribute("aria-busy");
        problem.textContent = error.message;
        marked.after(problem);
      });
    }
    document.addEventListener("click", onMarked);
    document.addEventListener("submit", onMarked);
  }

  // seat-script/news.ts
  var READING_MS = 4e3;
  function isLeftToUs(name, detail) {
    return dispatchEvent(new CustomEvent(`retainer:${name}`, { detail, cancelable: true }));
  }
  function showNews(seat, bar) {
    let told = { dropouts: 0, dissolved: false, notice: "", message: "" };
    let handlesDropouts = false;
    function noticeLine({ kind, text, leaveLabel, stayLabel }, dropouts) {
      const leave = leaveLabel === null ? [] : [[leaveLabel, () => void seat.finish("failed")]];
      if (stayLabel === null) return { text, buttons: [[leaveLabel ?? "", () => seat.leave()]] };
      const folded = leave.length > 0 ? { buttons: leave } : null;
      const choice = `${kind} ${dropouts}`;
      if (recall("notice") === choice) return folded;
      const stay = () => {
        remember("notice", choice);
        bar?.show("notice", folded);
      };
      return { text, buttons: [...leave, [stayLabel, stay]] };
    }
    function onNotice(notice, dropouts) {
      const isOurs = notice && isLeftToUs("notice", notice) && (notice.kind === "ended" || !handlesDropouts);
      bar?.show("notice", isOurs ? noticeLine(notice, dropouts) : null);
      if (!notice) remember("notice", null);
      if (isOurs && notice.leavesSoon) setTimeout(() => seat.leave(), bar && !document.hidden ? READING_MS : 0);
    }
    function onMessage(message) {
      const isOurs = message && recall("message") !== message.id && isLeftToUs("message", { text: message.text });
      const close = () => {
        remember("message", message?.id ?? null);
        bar?.show("message", null);
      };
      bar?.show("message", isOurs ? { ...message, buttons: [[message.closeLabel, close]] } : null);
    }
    return ({ group, notice, message }) => {
      const { dropouts = told.dropouts, dissolved = false } = group ?? {};
      const before = told;
      told = { dropouts, dissolved, notice: notice ? `${notice.kind} ${dropouts}` : "", message: message?.id ?? "" };
      if (group && (dropouts !== before.dropouts || dissolved !== before.dissolved))
        handlesDropouts = !isLeftToUs("dropout", group);
      if (told.notice !== before.notice) onNotice(notice, dropouts);
      if (told.message !== before.message) onMessage(message);
    };
  }

  // seat-script/seat.ts
  var REPLY_MS = 1e4;
  var MAX_RETRY_MS = 5e3;
  var FRAME_FALLBACK_MS = 3e3;
  var MAX_INFO_LENGTH = 4e3;
  function sendable(info) {
    try {
      const { length } = JSON.stringify(info ?? null);
      return length <= MAX_INFO_LENGTH ? info : { tooLarge: length };
    } catch (error) {
      return { notJson: String(error).slice(0, 200) };
    }
  }
  var Seat = class {
    constructor(server, givenToken, centsSoFar) {
      this.server = server;
      this.centsSoFar = centsSoFar;
      this.token = givenToken || new URLSearchParams(location.search).get("seatToken") || recall("seat");
      if (this.token === recall("seat")) return;
      remember("seat", this.token);
      for (const key of ["page", "message", "notice"]) remember(key, null);
    }
    server;
    centsSoFar;
    token;
    /** Set while a report is on its way. */
    reporting = null;
    hasLeft = false;
    routeOf(action) {
      return new URL(`api/seats/${encodeURIComponent(this.token ?? "")}/${action}`, this.server);
    }
    /** Gives null if it is worth trying again. The body goes as plain text, which needs no preflight request. */
    async post(action, message) {
      const body = JSON.stringify(message);
      const patience = new AbortController();
      setTimeout(() => patience.abort(), REPLY_MS);
      try {
        const response = await fetch(this.routeOf(action), { method: "POST", body, signal: patience.signal });
        return response.status >= 500 || response.status === 429 ? null : await response.json();
      } catch {
        return null;
      }
    }
    /** Reports, and sends the worker on. While one report is on its way, further ones join it. */
    finish(outcome, info, won) {
      return this.reporting ??= this.report(outcome, info, won).catch((error) => {
        this.reporting = null;
        throw error;
      });
    }
    /** Without an address, the worker goes wherever their ended seat leads. */
    leave(url) {
      this.hasLeft = true;
      remember("seat", null);
      const payoffCents = this.centsSoFar();
      const query = new URLSearchParams({ seatToken: this.token ?? "", ...payoffCents && { payoffCents } });
      const receipt = new URL(`finish?${query.toString()}`, this.server).href;
      if (!url || !top || top === window || new URL(url).origin === this.server.origin) {
        location.replace(url ?? receipt);
        return;
      }
      const fallback = setTimeout(() => location.replace(receipt), FRAME_FALLBACK_MS);
      try {
        top.location.replace(url);
      } catch {
        clearTimeout(fallback);
        location.replace(receipt);
      }
    }
    /** Keeps trying for as long as the page is open. Repeating a report changes nothing. */
    async report(outcome, info, won) {
      if (!this.token) {
        throw new Error("This page has no seatToken, so it cannot report to Retainer. Fire with tracking turned on.");
      }
      const message = { outcome, info: sendable(info), payoffCents: sendable(won?.payoffCents ?? this.centsSoFar()) };
      for (let delayMs = 500; ; delayMs = Math.min(2 * delayMs, MAX_RETRY_MS)) {
        const reply = await this.post("finish", message);
        if (reply?.error && reply.error.code !== "seat_closed") throw new Error(reply.error.message);
        if (reply) {
          this.leave(reply.url);
          return;
        }
        await new Promise((resolve) => setTimeout(resolve, delayMs * (0.5 + Math.random())));
      }
    }
  };

  // seat-script/main.ts
  function markTabUntilSeen() {
    if (!document.hidden) return;
    const mark = "\u{1F514} Your task has started. ";
    document.title = mark + document.title;
    const unmark = () => document.title = document.title.replace(mark.trim(), "");
    document.addEventListener("visibilitychange", unmark, { once: true });
  }
  function start(script2) {
    const seat = new Seat(new URL(".", script2.src), script2.dataset.seatToken?.trim(), () => script2.dataset.payoffCents);
    const bar = script2.dataset.bar === "off" ? null : new Bar();
    followMarks(seat);
    if (document.readyState === "loading") document.addEventListener("DOMContentLoaded", markTabUntilSeen);
    else markTabUntilSeen();
    if (seat.token) startHeartbeats(seat, script2.dataset.everyPage !== void 0, showNews(seat, bar));
    Object.assign(window, {
      Retainer: {
        /** Null when the fire is not tracked. */
        seatToken: seat.token,
        complete: (info, won) => seat.finish("completed", info, won),
        fail: (info, won) => seat.finish("failed", info, won),
        fatal: (info, won) => seat.finish("fatal", info, won)
      }
    });
  }
  var script = document.currentScript;
  if (!(script instanceof HTMLScriptElement)) throw new Error('Load seat.js with a plain <script src="\u2026"> tag.');
  if (!window.Retainer?.seatToken) start(script);
})();
