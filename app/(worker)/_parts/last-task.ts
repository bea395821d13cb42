// What the waiting page leaves in its tab for the pages that come after the task.

/** A task URL does not name its task, and the sample task needs that for its way back. */
const TASK_KEY = "retainer-task";
/** A survey can lose the seat's token on the way to the finish link. */
const SEAT_KEY = "retainer-last-seat";

/** Even reading `sessionStorage` throws where storage is blocked. */
function withStorage<Result>(act: (storage: Storage) => Result): Result | null {
  try {
    return act(sessionStorage);
  } catch {
    return null;
  }
}

/** Null where the page knows the task by its title alone. */
export function rememberTask(name: string | null): void {
  withStorage((storage) => (name === null ? storage.removeItem(TASK_KEY) : storage.setItem(TASK_KEY, name)));
}

export function lastTask(): string | null {
  return withStorage((storage) => storage.getItem(TASK_KEY));
}

export function rememberSeat(taskUrl: string): void {
  withStorage((storage) => storage.setItem(SEAT_KEY, new URL(taskUrl).searchParams.get("seatToken") ?? ""));
}

export function lastSeatToken(): string | null {
  return withStorage((storage) => storage.getItem(SEAT_KEY)) || null;
}

/** For `useSyncExternalStore`, since nothing changes these while a later page is open. */
export function neverChanges(): () => void {
  return () => undefined;
}
