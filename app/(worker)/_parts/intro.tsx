import type { ReactNode, Ref } from "react";

interface IntroProps {
  title: string;
  /** Pass `takeFocus` where this screen replaces another, so that screen readers follow. */
  ref?: Ref<HTMLHeadingElement>;
  children: ReactNode;
}

/** The top of every screen: what is going on, and what to do about it. */
export function Intro({ title, ref, children }: IntroProps): ReactNode {
  return (
    <div>
      <h1 ref={ref} tabIndex={-1} className="text-2xl font-semibold tracking-tight outline-none">
        {title}
      </h1>
      <p className="mt-1.5 text-muted">{children}</p>
    </div>
  );
}

export function takeFocus(element: HTMLElement | null): void {
  element?.focus();
}
