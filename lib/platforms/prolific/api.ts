import { setTimeout as pause } from "node:timers/promises";
import pRetry from "p-retry";
import { z } from "zod";
import { Refusal } from "../../contract/errors.ts";
import { majorUnits } from "../../rules/money/payouts.ts";
import type { Config } from "../../support/config.ts";
import { errorOfAnswer, ProlificError } from "./errors.ts";
import * as replies from "./replies.ts";

/** The most that Prolific advises. */
export const APPROVALS_PER_CALL = 1_000;
export const BONUSES_PER_BATCH = 200;

const PAGE_SIZE = 100;
const FIRST_PAUSE_MS = 250;
/** A longer `Retry-After` is left to the caller, which can wait without holding anything up. */
const LONGEST_PAUSE_MS = 2_000;

export interface Patience {
  readonly timeoutMs?: number;
  /** How often a call that is safe to repeat is repeated after a 429. */
  readonly retries?: number;
  /** Gives up the calls that are safe to give up. */
  readonly signal?: AbortSignal;
}

export type StudyAction = "PUBLISH" | "PAUSE" | "START" | "STOP";

export const NO_TOKEN = "This needs a Prolific API token. Set PROLIFIC_API_TOKEN and restart the server.";

export function prolificApi(config: Config, patience?: Patience): ProlificApi | null {
  const { PROLIFIC_API_TOKEN: token, PROLIFIC_API_URL: url } = config;
  return token === undefined ? null : new ProlificApi(url.replace(/\/+$/, ""), token, patience);
}

export function requireProlificApi(config: Config): ProlificApi {
  const api = prolificApi(config, { timeoutMs: 10_000 });
  if (!api) throw new Refusal("conflict", NO_TOKEN);
  return api;
}

/** An id as one segment of a path. Dots are encoded twice, since `%2E%2E` would still climb out of it. */
function segment(id: string): string {
  return encodeURIComponent(id).replaceAll(".", "%252E");
}

/** Prolific's API. Every method throws a `ProlificError` unless it succeeds. */
export class ProlificApi {
  readonly #token: string;
  /** By project. A workspace has one currency for good. */
  private readonly currencies = new Map<string, string | null>();

  constructor(
    private readonly baseUrl: string,
    token: string,
    private readonly patience: Patience = {},
  ) {
    this.#token = token;
  }

  getStudy(id: string): Promise<replies.Study> {
    return this.call("GET", `/studies/${segment(id)}/`, replies.study);
  }

  async getProjectCurrency(id: string): Promise<string | null> {
    if (!this.currencies.has(id)) {
      const { workspace } = await this.call("GET", `/projects/${segment(id)}/`, replies.project);
      const balance = workspace
        ? await this.call("GET", `/workspaces/${segment(workspace)}/balance/`, replies.balance)
        : null;
      this.currencies.set(id, balance?.currency_code ?? null);
    }
    return this.currencies.get(id) ?? null;
  }

  listDrafts(): Promise<replies.ListedStudy[]> {
    return this.list("/studies/?state=UNPUBLISHED", replies.listedStudy);
  }

  /** Asked once, since a repeat could make a second draft. No filters means everyone. */
  createDraft(fields: object): Promise<replies.Study> {
    return this.callOnce("POST", "/studies/", replies.study, { filters: [], ...fields });
  }

  /** Places are an absolute total. Asked once, since a person may have stopped the study before a repeat. */
  setPlaces(id: string, total: number): Promise<replies.Study> {
    const body = { total_available_places: total };
    return this.callOnce("PATCH", `/studies/${segment(id)}/`, replies.study, body, this.patience.signal);
  }

  /** Slots are an absolute total too. */
  setScreenOutSlots(id: string, code: string, slots: number): Promise<replies.Study> {
    const body = { completion_codes: [{ code, actions: [{ action: "FIXED_SCREEN_OUT_PAYMENT", slots }] }] };
    return this.call("PATCH", `/studies/${segment(id)}/`, replies.study, body);
  }

  /** Asked once, and not cut short by a shutdown, which would leave unclear whose doing a pause is. */
  transitionStudy(id: string, action: StudyAction): Promise<replies.Study> {
    return this.callOnce("POST", `/studies/${segment(id)}/transition/`, replies.study, { action });
  }

  /** Oldest first. */
  async listSubmissions(studyId: string): Promise<replies.ListedSubmission[]> {
    const path = `/submissions/?study=${encodeURIComponent(studyId)}&ordering=started_at`;
    // A submission that begins while the pages are read can push another onto two of them.
    return [...new Map((await this.list(path, replies.listedSubmission)).map((each) => [each.id, each])).values()];
  }

  getSubmission(id: string): Promise<replies.Submission> {
    return this.call("GET", `/submissions/${segment(id)}/`, replies.submission);
  }

  /** Whose a submission is. Only a list is sure to say. */
  async participantOf({ id, participant, study_id }: replies.Submission): Promise<string | undefined> {
    return participant ?? (await this.listSubmissions(study_id)).find((each) => each.id === id)?.participant_id;
  }

  /** Prolific takes the order and carries it out later. A submission is approved once, however often it is named. */
  async approve(submissionIds: readonly string[]): Promise<undefined> {
    await this.call("POST", "/submissions/bulk-approve/", z.unknown(), { submission_ids: submissionIds });
  }

  /** Submits for a participant, with a code that only the researcher may use. It is safe to repeat. */
  async complete(submissionId: string, code: string): Promise<undefined> {
    const body = { action: "COMPLETE", completion_code: code };
    await this.call("POST", `/submissions/${segment(submissionId)}/transition/`, z.unknown(), body);
  }

  /** Pays nothing. The rows go in major units, and the reply comes in cents. */
  prepareBonuses(
    studyId: string,
    rows: readonly { submissionId: string; cents: number }[],
  ): Promise<replies.BonusBatch> {
    const csv = rows.map(({ submissionId, cents }) => `${submissionId},${majorUnits(cents)}`).join("\n");
    return this.call("POST", "/submissions/bonus-payments/", replies.bonusBatch, {
      study_id: studyId,
      csv_bonuses: csv,
    });
  }

  /** Pays again each time that it is called, so it is neither repeated nor cut short by a shutdown. */
  async payBonuses(batchId: string): Promise<void> {
    await this.callOnce("POST", `/bulk-bonus-payments/${segment(batchId)}/pay/`, z.unknown());
  }

  /** Counts pages instead of following links, so that the token goes to no address but the configured one. */
  private async list<Item>(path: string, item: z.ZodType<Item>): Promise<Item[]> {
    const schema = replies.page.extend({ results: z.array(item) });
    const items: Item[] = [];
    for (let number = 1; ; number += 1) {
      try {
        const { results, _links } = await this.call("GET", `${path}&page=${number}&page_size=${PAGE_SIZE}`, schema);
        items.push(...results);
        if (results.length === 0 || (_links ? !_links.next?.href : results.length < PAGE_SIZE)) return items;
      } catch (error) {
        if (number > 1 && error instanceof ProlificError && error.httpStatus === 404) return items;
        throw error;
      }
    }
  }

  private call<Reply>(method: string, path: string, schema: z.ZodType<Reply>, body?: object): Promise<Reply> {
    const { retries = 3, signal } = this.patience;
    return pRetry(() => this.callOnce(method, path, schema, body, signal), {
      retries,
      minTimeout: FIRST_PAUSE_MS,
      async shouldRetry({ error }) {
        const isBusy = error instanceof ProlificError && error.httpStatus === 429;
        if (!isBusy || error.retryAfterMs > LONGEST_PAUSE_MS) return false;
        await pause(error.retryAfterMs);
        return true;
      },
    });
  }

  private async callOnce<Reply>(
    method: string,
    path: string,
    schema: z.ZodType<Reply>,
    body?: object,
    signal?: AbortSignal,
  ): Promise<Reply> {
    const request = new AbortController();
    const giveUp = (): void => request.abort();
    const timer = setTimeout(giveUp, signal?.aborted ? 0 : (this.patience.timeoutMs ?? 30_000));
    signal?.addEventListener("abort", giveUp);
    let response: Response;
    let text: string;
    try {
      response = await fetch(this.baseUrl + path, {
        method,
        headers: { authorization: `Token ${this.#token}`, ...(body && { "content-type": "application/json" }) },
        body: body && JSON.stringify(body),
        redirect: "manual",
        signal: request.signal,
      });
      text = await response.text();
    } catch {
      throw new ProlificError("Prolific did not answer.", null);
    } finally {
      clearTimeout(timer);
      signal?.removeEventListener("abort", giveUp);
    }
    if (!response.ok) throw errorOfAnswer(response, parseJson(text), this.#token);
    const parsed = schema.safeParse(parseJson(text));
    if (parsed.success) return parsed.data;
    throw new ProlificError("Prolific's answer was not in the expected form. Check PROLIFIC_API_URL.", null);
  }
}

/** A proxy in between answers in HTML. */
function parseJson(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return null;
  }
}
