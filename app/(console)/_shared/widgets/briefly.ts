import { useEffect, useState } from "react";

const SHOWN_MS = 20_000;

/** A message that goes away by itself, for a live page on which it would soon mislead. */
export function useBriefly(): [message: string | undefined, show: (message: string) => void] {
  const [shown, setShown] = useState<{ message: string }>();
  useEffect(() => {
    const timer = setTimeout(() => setShown(undefined), SHOWN_MS);
    return () => clearTimeout(timer);
  }, [shown]);
  return [shown?.message, (message) => setShown({ message })];
}
