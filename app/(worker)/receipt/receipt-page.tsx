"use client";

import { useEffect, useState, type ReactNode } from "react";
import type { ErrorCode } from "@/lib/contract/errors.ts";
import type { WorkerState } from "@/lib/contract/stays.ts";
import { buttonClass } from "../../_ui/button.tsx";
import { BadLink } from "../_parts/bad-link.tsx";
import { Intro } from "../_parts/intro.tsx";
import { Receipt } from "../_parts/receipt.tsx";
import { useToken } from "../_parts/use-token.ts";

const RETRY_MS = 2_000;

type Lookup = WorkerState | "refused" | "unreachable";

async function lookUp(token: string): Promise<Lookup> {
  try {
    const response = await fetch("/api/stay", {
      method: "POST",
      headers: { "content-type": "application/json" },
      body: JSON.stringify({ token }),
    });
    if (response.ok) return (await response.json()) as WorkerState;
    return response.status === 400 || response.status === 401 ? "refused" : "unreachable";
  } catch {
    return "unreachable";
  }
}

export function ReceiptPage(): ReactNode {
  const token = useToken();
  if (token === null) return <Loading />;
  return token === "" ? <BadLink /> : <OwnReceipt key={token} token={token} />;
}

function OwnReceipt({ token }: { token: string }): ReactNode {
  const [found, setFound] = useState<Lookup | null>(null);

  useEffect(() => {
    let shown = true;
    const load = async (): Promise<void> => {
      const lookup = await lookUp(token);
      if (!shown) return;
      setFound(lookup);
      if (lookup === "unreachable") setTimeout(() => void load(), RETRY_MS);
    };
    void load();
    return () => {
      shown = false;
    };
  }, [token]);

  if (found === null || found === "unreachable") return <Loading failing={found !== null} />;
  if (found === "refused") return <BadLink />;
  if (found.receipt) {
    const refused = new URLSearchParams(location.search).get("refused") as ErrorCode | null;
    return <Receipt state={found} receipt={found.receipt} refused={refused ?? undefined} />;
  }
  return (
    <>
      <Intro title="Your wait has not ended">You get a receipt when it does.</Intro>
      <a href={`/wait#${token}`} className={`${buttonClass({ variant: "primary" })} self-start`}>
        Go to the waiting page
      </a>
    </>
  );
}

function Loading({ failing = false }: { failing?: boolean }): ReactNode {
  return (
    <div role="status">
      <Intro title={failing ? "Reconnecting…" : "Getting your receipt…"}>
        {failing && "The server cannot be reached just now, and this page keeps trying. "}
        What you have earned is safe.
      </Intro>
    </div>
  );
}
