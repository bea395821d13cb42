import { useEffect, useState, type ReactNode } from "react";
import { Button, buttonClass } from "../../_ui/button.tsx";
import { forwardOnce, hasForwarded, stopForwarding } from "./forwarding.ts";
import { Countdown } from "./time.tsx";

/** Long enough to read why the wait ended, or to choose to stay. */
const FORWARD_MS = 8_000;

interface ExitProps {
  url: string;
  platform: string;
  /** Going there gives up their submission, so it is left to them. */
  givesUp: boolean;
}

/**
 * The way back to the worker's platform. Platforms refuse to be framed, and a frame may lead its whole tab away only
 * on a click, so a framed page waits for one.
 */
export function Exit({ url, platform, givesUp }: ExitProps): ReactNode {
  const [forwardAt, setForwardAt] = useState(() =>
    givesUp || window.top !== window || hasForwarded("platform") ? null : performance.now() + FORWARD_MS,
  );

  useEffect(() => {
    if (forwardAt === null) return undefined;
    const timer = setTimeout(() => {
      forwardOnce("platform", url);
      setForwardAt(null);
    }, forwardAt - performance.now());
    return () => clearTimeout(timer);
  }, [forwardAt, url]);

  const stop = (): void => {
    stopForwarding("platform");
    setForwardAt(null);
  };

  return (
    <div className="flex flex-col gap-2">
      <a href={url} target="_top" onClick={stop} className={buttonClass({ variant: "primary", size: "large" })}>
        {givesUp ? `Return my submission on ${platform}` : `Return to ${platform}`}
      </a>
      <p className="flex min-h-8 flex-wrap items-center justify-center gap-x-2 text-sm text-muted">
        {forwardAt === null ? (
          "Your part is recorded there only once you return."
        ) : (
          <>
            <span>
              Taking you there in <Countdown endsAt={forwardAt} />
            </span>
            <Button variant="quiet" size="small" onClick={stop}>
              Stay on this page
            </Button>
          </>
        )}
      </p>
      {window.top !== window && (
        // A frame can be forbidden to lead its tab away, and even to open another.
        <p className="text-sm wrap-anywhere text-muted">
          If that does nothing,{" "}
          <a href={url} target="_blank" className="link">
            open it in a new tab
          </a>
          , or copy this address into one:{" "}
          <code translate="no" className="select-all">
            {url}
          </code>
        </p>
      )}
    </div>
  );
}
