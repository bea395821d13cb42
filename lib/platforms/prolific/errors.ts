import { Refusal } from "../../contract/errors.ts";

/** Answers that say that the request was understood and that nothing was done. 429 does not promise that. */
const REFUSALS = [400, 401, 402, 403, 404, 405, 422];
const MAX_DETAIL_LENGTH = 300;

/** A call to Prolific that did not succeed. The message is fit to show to a requester. */
export class ProlificError extends Refusal {
  constructor(
    message: string,
    /** Null if no answer came, or none that could be read. */
    readonly httpStatus: number | null,
    readonly retryAfterMs = 0,
  ) {
    super("platform_error", message);
  }

  /** Prolific certainly did nothing. After any other failure it may have acted. */
  get refused(): boolean {
    return this.httpStatus !== null && REFUSALS.includes(this.httpStatus);
  }

  /** The refusal is about what was asked for, and not about who asked. */
  get refusedItem(): boolean {
    return this.refused && this.httpStatus !== 401;
  }
}

/** Waits for a call, and returns the error instead of throwing it if Prolific refused the item. */
export async function orRefusal<Result>(call: Promise<Result>): Promise<Result | ProlificError> {
  try {
    return await call;
  } catch (error) {
    if (error instanceof ProlificError && error.refusedItem) return error;
    throw error;
  }
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function phrasesOf(detail: unknown): string[] {
  if (typeof detail === "string") return [detail];
  if (Array.isArray(detail)) return detail.flatMap(phrasesOf);
  if (!isRecord(detail)) return [];
  return Object.entries(detail).map(([field, value]) => `${field}: ${phrasesOf(value).join(", ")}`);
}

/** Reads `{error: {title, detail}}`, the same without the wrapper, and `{message, detail}`. */
export function errorOfAnswer(response: Response, body: unknown, token: string): ProlificError {
  const { status, headers } = response;
  const error = isRecord(body) && isRecord(body.error) ? body.error : body;
  const said = (isRecord(error) ? phrasesOf([error.title, error.message, error.detail]) : [])
    .map((phrase) => phrase.replace(/\.$/, ""))
    .join(". ")
    .replaceAll(token, "[token]")
    .replace(/[\p{Cc}\p{Cs}]/gu, " ");
  const detail = said === "" ? "" : `: ${Array.from(said).slice(0, MAX_DETAIL_LENGTH).join("")}`;
  const remedy = status === 401 ? " Check PROLIFIC_API_TOKEN." : "";
  const retryAfterMs = Math.max(0, Number(headers.get("retry-after")) * 1_000 || 0);
  return new ProlificError(`Prolific answered ${status}${detail}.${remedy}`, status, retryAfterMs);
}
