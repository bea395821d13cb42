import { once } from "node:events";
import { createServer } from "node:http";
import { text } from "node:stream/consumers";
import { setTimeout as pause } from "node:timers/promises";
import { exportJWK, generateKeyPair, SignJWT } from "jose";
import { check, Rejection } from "./rejection.ts";
import { World } from "./world.ts";

export const PROLIFIC_TOKEN = "fake-prolific-token";

/** The three forms that Prolific's errors take. */
export const ERROR_SHAPES = {
  wrapped: (status, detail) => ({ error: { status, error_code: 1234, title: "Invalid request", detail } }),
  bare: (status, detail) => ({ status, error_code: 1234, title: "Invalid request", detail }),
  message: (_status, detail) => ({ message: "Invalid request", detail }),
};

const ROUTES = {
  keys: "GET /.well-known/study/jwks.json",
  createStudy: "POST /api/v1/studies/",
  listStudies: "GET /api/v1/studies/",
  getStudy: "GET /api/v1/studies/:id/",
  patchStudy: "PATCH /api/v1/studies/:id/",
  transitionStudy: "POST /api/v1/studies/:id/transition/",
  listSubmissions: "GET /api/v1/submissions/",
  prepare: "POST /api/v1/submissions/bonus-payments/",
  getSubmission: "GET /api/v1/submissions/:id/",
  approve: "POST /api/v1/submissions/bulk-approve/",
  approveOne: "POST /api/v1/submissions/:id/transition/",
  pay: "POST /api/v1/bulk-bonus-payments/:id/pay/",
  getProject: "GET /api/v1/projects/:id/",
  getBalance: "GET /api/v1/workspaces/:id/balance/",
};

/** These contend for the workspace's wallet. Each holds it long enough for calls made together to overlap. */
const WALLET_ROUTES = ["approve", "approveOne", "pay"];
const WALLET_MS = 10;

let keyPair;
const keys = () => (keyPair ??= generateKeyPair("RS256"));

function pageOf(items, url) {
  const number = Number(url.searchParams.get("page") ?? 1);
  const size = Math.min(100, Number(url.searchParams.get("page_size") ?? 20));
  if (number > 1 && (number - 1) * size >= items.length) throw new Rejection(404, "Invalid page.");
  const next = new URL(url);
  next.searchParams.set("page", number + 1);
  const href = number * size < items.length ? next.href : null;
  return { results: items.slice((number - 1) * size, number * size), _links: { next: { href } } };
}

/** Prolific's API on loopback. Tests play its participants through `World`, and its faults through `once`. */
export class FakeProlific extends World {
  /** The name in `ROUTES` of each request so far. */
  calls = [];
  faults = [];
  /** A status with which to answer everything. */
  outage = null;
  errorShape = "wrapped";
  /** How many calls were answered 429 because the wallet was in use. */
  walletClashes = 0;
  walletInUse = false;

  static async start(now = Date.now) {
    const fake = new FakeProlific(now);
    fake.server = createServer((request, response) => void fake.serve(request, response)).listen(0, "127.0.0.1");
    await once(fake.server, "listening");
    fake.url = `http://127.0.0.1:${fake.server.address().port}`;
    fake.env = { PROLIFIC_API_URL: `${fake.url}/api/v1`, PROLIFIC_API_TOKEN: PROLIFIC_TOKEN };
    return fake;
  }

  async stop() {
    this.server.close().closeAllConnections();
    await once(this.server, "close");
  }

  count(route) {
    return this.calls.filter((name) => name === route).length;
  }

  /**
   * Spoils the next call of a route, and resolves once that has happened. The call is carried out only if `acts`.
   * Then `meanwhile` runs, and the answer is `status`, or the real one passed through `alter`, or else is lost.
   */
  once(route, fault = {}) {
    return new Promise((happened) => this.faults.push({ route, happened, ...fault }));
  }

  /** The `prolific_token` of a secure URL. */
  async secureToken(submission, { audience, key } = {}) {
    const seconds = Math.floor(this.now() / 1_000);
    return new SignJWT({ prolific: { ...submission.params, workspace_id: "W1" } })
      .setProtectedHeader({ alg: "RS256", kid: "k1" })
      .setIssuer("https://www.prolific.com")
      .setAudience(audience ?? submission.url)
      .setSubject(submission.id)
      .setIssuedAt(seconds)
      .setExpirationTime(seconds + 120)
      .sign(key ?? (await keys()).privateKey);
  }

  async serve(request, response) {
    const url = new URL(request.url, this.url);
    const matches = (pattern) =>
      new RegExp(`^${pattern.replace(":id", "([^/]+)")}$`).exec(`${request.method} ${url.pathname}`);
    const [route, pattern] = Object.entries(ROUTES).find(([, each]) => matches(each)) ?? [];
    const body = await text(request).catch(() => "");
    this.calls.push(route);
    const index = this.faults.findIndex((fault) => fault.route === route);
    const [fault] = index === -1 ? [] : this.faults.splice(index, 1);

    let answer;
    if (!fault || fault.acts || fault.alter) {
      answer = await this.answer(request, route, { url, body, id: pattern && matches(pattern)[1] });
    }
    if (fault) {
      await fault.meanwhile?.();
      fault.happened();
      if (fault.alter) answer = [answer[0], fault.alter(answer[1])];
      else if (fault.status) answer = this.error(fault.status, fault.detail ?? "Try again later.");
      else return response.destroy();
    }
    response.writeHead(answer[0], { "content-type": "application/json", ...fault?.headers });
    response.end(JSON.stringify(answer[1], (field, value) => (this.omitted.has(field) ? undefined : value)));
  }

  error(status, detail) {
    return [status, ERROR_SHAPES[this.errorShape](status, detail)];
  }

  async answer({ headers }, route, { url, id, body }) {
    if (this.outage) return this.error(this.outage, "Unavailable.");
    if (route === "keys") return [200, { keys: [{ ...(await exportJWK((await keys()).publicKey)), kid: "k1" }] }];
    if (headers.authorization !== `Token ${PROLIFIC_TOKEN}`)
      return this.error(401, `Invalid: ${headers.authorization}`);
    if (!route) return this.error(404, "Not found.");
    if (body !== "" && headers["content-type"] !== "application/json") return this.error(415, "Send JSON.");
    this.expire();
    try {
      if (WALLET_ROUTES.includes(route)) await this.useWallet();
      return this.handlers[route]({ url, id, body: body === "" ? {} : JSON.parse(body) });
    } catch (error) {
      if (error instanceof Rejection) return this.error(error.status, error.detail);
      throw error;
    }
  }

  async useWallet() {
    if (this.walletInUse || (this.approvingHoldsWallet && this.approving.length > 0)) {
      this.walletClashes += 1;
      throw new Rejection(429, "The wallet is in use.");
    }
    this.walletInUse = true;
    await pause(WALLET_MS);
    this.walletInUse = false;
  }

  /** A list names the participant and the code otherwise than a single submission does. */
  rowOf({ id, participant, status, started_at, completed_at = null, entered_code = null, return_requested = null }) {
    return {
      id,
      participant_id: participant,
      status,
      started_at,
      completed_at,
      study_code: entered_code,
      return_requested,
    };
  }

  detailOf(submission) {
    const { params, url, ...fields } = submission;
    return { ...fields, bonus_payments: this.bonusesShown(submission) };
  }

  handlers = {
    createStudy: ({ body }) => [201, this.createStudy(body)],
    listStudies: ({ url }) => {
      const studies = this.studies.filter(({ status }) => status === (url.searchParams.get("state") ?? status));
      return [200, pageOf(studies, url)];
    },
    getStudy: ({ id }) => {
      const child = this.children.find((each) => each.id === id);
      return [200, child ? { ...child.parent, id } : this.find(this.studies, id)];
    },
    patchStudy: ({ id, body }) => [200, this.patchStudy(this.find(this.studies, id), body)],
    transitionStudy: ({ id, body }) => [200, this.transition(this.find(this.studies, id), body.action)],
    listSubmissions: ({ url }) => {
      const study = this.find([...this.studies, ...this.children], url.searchParams.get("study"));
      const listed = this.submissionsOf(study).filter((each) => this.parentListsChildren || each.study_id === study.id);
      return [200, pageOf(listed.map(this.rowOf), url)];
    },
    getSubmission: ({ id }) => [200, this.detailOf(this.find(this.submissions, id))],
    approve: ({ body }) => {
      this.bulkApprove(body.submission_ids);
      return [200, "The request to bulk approve has been made successfully."];
    },
    approveOne: ({ id, body }) => {
      check(["APPROVE", "COMPLETE"].includes(body.action), { action: ["Not a valid choice."] });
      const submission = this.find(this.submissions, id);
      if (body.action === "APPROVE") this.approve(submission);
      else this.completeFor(submission, body.completion_code);
      return [200, this.detailOf(submission)];
    },
    prepare: ({ body }) => [201, this.prepareBonuses(body)],
    pay: ({ id }) => {
      this.pay(this.find(this.batches, id));
      return [202, "The request to pay the bonuses has been accepted."];
    },
    getProject: ({ id }) => [200, { id, title: "A project", workspace: this.workspace.id }],
    getBalance: ({ id }) => {
      const { currency_code, available_balance } = this.find([this.workspace], id);
      return [200, { currency_code, available_balance }];
    },
  };
}
