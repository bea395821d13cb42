import type { ReactNode } from "react";

const TONES = {
  neutral: "bg-sunken text-muted",
  good: "bg-good-soft text-good",
  info: "bg-info-soft text-info",
  warn: "bg-warn-soft text-warn",
  bad: "bg-bad-soft text-bad",
};

export type Tone = keyof typeof TONES;

interface TonedProps {
  tone?: Tone;
  children: ReactNode;
}

export function Badge({ tone = "neutral", children }: TonedProps): ReactNode {
  return (
    <span
      className={`inline-flex items-center gap-1.5 rounded-full px-2.5 py-0.5 text-xs font-medium whitespace-nowrap ${TONES[tone]}`}
    >
      {children}
    </span>
  );
}

/** A message that screen readers announce: at once if it is bad news, and politely otherwise. */
export function Callout({ tone = "info", children }: TonedProps): ReactNode {
  return (
    <div
      role={tone === "bad" ? "alert" : "status"}
      className={`rounded-lg px-4 py-3 text-sm wrap-anywhere ${TONES[tone]}`}
    >
      {children}
    </div>
  );
}
