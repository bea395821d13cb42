"use client";

import type { ReactNode } from "react";
import { ConsolePage } from "../_shared/layout/console-page.tsx";
import { IfAllowed } from "../_shared/server/rights.tsx";
import { Keys } from "./keys.tsx";
import { Webhooks } from "./webhooks.tsx";

export function Programs(): ReactNode {
  const intro = (
    <>
      A program can do all that this console does to a task. The{" "}
      <a href="/api/openapi.json" className="link">
        OpenAPI document
      </a>{" "}
      describes every route.
    </>
  );
  return (
    <ConsolePage title="Programs" intro={intro}>
      <IfAllowed to="listKeys" otherwise="Only the admin manages keys and webhooks.">
        <Keys />
        <Webhooks />
      </IfAllowed>
    </ConsolePage>
  );
}
