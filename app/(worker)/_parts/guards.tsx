"use client";

import { Component, Fragment, type ReactNode } from "react";
import { Button } from "../../_ui/button.tsx";
import { ignoreSecondClicks } from "./double-click.ts";
import { Intro } from "./intro.tsx";
import { tolerateRewrittenText } from "./rewritten-text.ts";

if (typeof window !== "undefined") {
  tolerateRewrittenText();
  ignoreSecondClicks();
}

const MAX_CRASHES = 3;
const FORGET_MS = 10_000;

interface RecoveringState {
  attempt: number;
  crashed: boolean;
}

/** Draws its children anew after a crash. Whatever is kept above it, such as a stay's connection, is not disturbed. */
export class Recovering extends Component<{ children: ReactNode }, RecoveringState> {
  override state = { attempt: 0, crashed: false };
  private crashedAt: number[] = [];

  static getDerivedStateFromError(): Partial<RecoveringState> {
    return { crashed: true };
  }

  override componentDidCatch(): void {
    const now = performance.now();
    this.crashedAt = [...this.crashedAt.filter((at) => now - at < FORGET_MS), now];
    if (this.crashedAt.length <= MAX_CRASHES)
      this.setState(({ attempt }) => ({ attempt: attempt + 1, crashed: false }));
  }

  override render(): ReactNode {
    if (!this.state.crashed) return <Fragment key={this.state.attempt}>{this.props.children}</Fragment>;
    return (
      <>
        <Intro title="This page could not be shown">
          Your place and your pay are safe, but you would miss an alert. Reload the page. If this comes back, turn off
          your browser's extensions for this site.
        </Intro>
        <Button variant="primary" className="self-start" onClick={() => location.reload()}>
          Reload
        </Button>
      </>
    );
  }
}
