// A task URL does not name its task, so the waiting page leaves the name for the sample task's way back.

const KEY = "retainer-task";

/** Even reading `sessionStorage` throws where storage is blocked. */
function withStorage<Result>(act: (storage: Storage) => Result): Result | null {
  try {
    return act(sessionStorage);
  } catch {
    return null;
  }
}

export function rememberTask(name: string): void {
  withStorage((storage) => storage.setItem(KEY, name));
}

export function lastTask(): string | null {
  return withStorage((storage) => storage.getItem(KEY));
}
