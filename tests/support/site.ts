import { createClient } from "../../lib/client/index.ts";
import { TestWorker } from "./worker.ts";

export const ADMIN_TOKEN = "test-admin-token";
export const TASK_URL = "https://task.example/start";

export const TEST_ENV = {
  PORT: "0",
  RETAINER_ADMIN_TOKEN: ADMIN_TOKEN,
  RETAINER_JOINS_PER_MINUTE: "0",
  RETAINER_LOG_LEVEL: "error",
};

export function paramsOf(url) {
  return Object.fromEntries(new URL(url).searchParams);
}

/** A running server, seen from outside as its users see it. */
export class Site {
  sockets = [];

  constructor(url) {
    this.url = url;
    this.api = createClient({ url, token: ADMIN_TOKEN });
  }

  /** A request as it goes over the wire. `token: null` sends none; `json` or `body` makes it a POST. */
  async request(path, { token = ADMIN_TOKEN, json, headers, ...init } = {}) {
    const body = json === undefined ? init.body : JSON.stringify(json);
    const response = await fetch(this.url + path, {
      method: body === undefined ? "GET" : "POST",
      redirect: "manual",
      ...init,
      body,
      headers: { ...(token && { authorization: `Bearer ${token}` }), ...headers },
    });
    const text = await response.text();
    const isJson = text !== "" && response.headers.get("content-type")?.includes("json");
    return { status: response.status, headers: response.headers, text, json: isJson ? JSON.parse(text) : undefined };
  }

  async connect(token, options) {
    const worker = new TestWorker(this.url, token, options);
    this.sockets.push(worker);
    await worker.next("state");
    return worker;
  }

  /** Joins and connects. */
  async worker(workerId, { task = "default", params, ...options } = {}) {
    const { token } = await this.api.join({ workerId, task, params });
    return Object.assign(await this.connect(token, options), { workerId });
  }

  /** `w1`, `w2` and so on, who have waited longest in that order. */
  async workers(count, options) {
    const workers = [];
    for (let number = 1; number <= count; number += 1) workers.push(await this.worker(`w${number}`, options));
    return workers;
  }

  fire(request = {}, options) {
    return this.api.fire({ task: "default", url: TASK_URL, count: 1, ...request }, options);
  }

  task(task = "default") {
    return this.api.getTask({ task });
  }

  closeSockets() {
    for (const worker of this.sockets.splice(0)) worker.close();
  }
}
