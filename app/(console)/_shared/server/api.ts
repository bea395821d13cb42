import { useRef, useState } from "react";
import useSWR, { mutate } from "swr";
import { createClient, RetainerError, type Client, type Input, type Output } from "@/lib/client/index.ts";
import type { Api } from "@/lib/contract/endpoints/index.ts";
import type { ErrorCode } from "@/lib/contract/errors.ts";
import { inFormWords } from "../forms/form-words.ts";

/** The API, signed in by the console's cookie. */
export const api: Client = createClient({ url: "" });

export function messageOf(error: unknown): string {
  if (error instanceof RetainerError) return inFormWords(error.message);
  return "The server cannot be reached. Check your connection, and that the server is running.";
}

export function hasCode(error: unknown, code: ErrorCode): boolean {
  return error instanceof RetainerError && error.code === code;
}

export function goToSignIn(): void {
  if (location.pathname === "/sign-in") return;
  location.assign(`/sign-in?next=${encodeURIComponent(location.pathname + location.search)}`);
}

function signInIfAsked(error: unknown): void {
  if (hasCode(error, "unauthorized")) goToSignIn();
}

export interface Loaded<Data> {
  /** Undefined until the first reply. It outlasts a refresh that fails. */
  data: Data | undefined;
  error: unknown;
}

export interface LoadOptions {
  refreshMs?: number;
  /** Shows the last reply while the one for a new input loads, as suits a pager. */
  keepPrevious?: boolean;
}

const RETRY_MS = 2_000;

/**
 * Reads from the API, and reads again after every action. An input of `null` holds the request back.
 *
 * @example
 * const bans = useApi("listBans", { task: task.name }, { refreshMs: 5_000 });
 */
export function useApi<Name extends keyof Api>(
  name: Name,
  input: Input<Api[Name]> | null,
  { refreshMs = 0, keepPrevious = false }: LoadOptions = {},
): Loaded<Output<Api[Name]>> {
  const call = api[name] as (input: unknown) => Promise<Output<Api[Name]>>;
  const { data, error } = useSWR<Output<Api[Name]>, unknown>(input === null ? null : [name, input], () => call(input), {
    refreshInterval: refreshMs,
    dedupingInterval: 500,
    keepPreviousData: keepPrevious,
    onError: signInIfAsked,
    onErrorRetry(failure, _key, _config, retry, options) {
      const mayPass = !(failure instanceof RetainerError) || failure.status >= 429;
      if (mayPass || refreshMs > 0) setTimeout(() => void retry(options), RETRY_MS);
    },
  });
  return { data, error };
}

/** Reads again all that `useApi` has read. */
export async function refresh(): Promise<void> {
  await mutate(() => true);
}

interface Outcome<Result> {
  result: Result | undefined;
  error: unknown;
}

export interface Action<Args extends unknown[], Result> extends Outcome<Result> {
  /** Does nothing while an earlier run is under way. */
  run: (...args: Args) => void;
  pending: boolean;
  reset: () => void;
}

const NO_OUTCOME = { result: undefined, error: undefined };

/**
 * Changes something, keeps the outcome for the page to show, and refreshes all that `useApi` has read.
 *
 * @example
 * const pause = useAction(() => api.pause({ task: task.name }));
 */
export function useAction<Args extends unknown[], Result>(
  perform: (...args: Args) => Promise<Result>,
): Action<Args, Result> {
  const [outcome, setOutcome] = useState<Outcome<Result>>(NO_OUTCOME);
  const [pending, setPending] = useState(false);
  // State is a render late, and two clicks can come before one.
  const running = useRef(false);

  async function run(args: Args): Promise<void> {
    if (running.current) return;
    running.current = true;
    setPending(true);
    setOutcome(NO_OUTCOME);
    try {
      setOutcome({ result: await perform(...args), error: undefined });
    } catch (error) {
      signInIfAsked(error);
      setOutcome({ result: undefined, error });
    }
    running.current = false;
    setPending(false);
    await refresh();
  }

  return { ...outcome, pending, run: (...args) => void run(args), reset: () => setOutcome(NO_OUTCOME) };
}
