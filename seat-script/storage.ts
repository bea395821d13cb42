// What one page of a task leaves for the next in the same tab. Even reading `sessionStorage` throws where it is blocked.

type Key = "seat" | "page" | "message" | "notice";

export function recall(key: Key): string | null {
  try {
    return sessionStorage.getItem(`retainer-${key}`);
  } catch {
    return null;
  }
}

export function remember(key: Key, value: string | null): void {
  try {
    if (value === null) sessionStorage.removeItem(`retainer-${key}`);
    else sessionStorage.setItem(`retainer-${key}`, value);
  } catch {
    // Each page then starts afresh.
  }
}
