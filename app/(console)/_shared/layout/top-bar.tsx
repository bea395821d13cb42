"use client";

import Link from "next/link";
import { usePathname } from "next/navigation";
import type { ReactNode } from "react";
import { Logo } from "../../../_ui/logo.tsx";
import { api, goToSignIn, useAction, useApi } from "../server/api.ts";
import { useMay } from "../server/rights.tsx";
import { Problem } from "../widgets/states.tsx";

const PAGES = [
  ["/", "Tasks", "listTasks"],
  ["/lookup", "Look up", "listParts"],
  ["/programs", "Programs", "listKeys"],
  ["/privacy", "Privacy", "eraseWorker"],
] as const;

const ITEM_CLASS = "rounded-lg px-2.5 py-1.5 text-sm font-medium text-muted hover:bg-sunken hover:text-ink";

export function TopBar(): ReactNode {
  const path = usePathname();
  const may = useMay();
  const key = useApi("getServer", {}).data?.you.key;
  const signOut = useAction(() => api.signOut().then(goToSignIn));
  return (
    <header className="border-b border-line bg-surface">
      <div className="mx-auto flex max-w-6xl flex-wrap items-center gap-x-6 gap-y-1 px-4 py-2">
        <Link href="/" prefetch={false}>
          <Logo />
        </Link>
        <nav aria-label="Console" className="flex min-h-8 gap-1 max-sm:order-last max-sm:w-full">
          {PAGES.filter(([, , needs]) => may(needs)).map(([page, label]) => (
            <Link
              key={page}
              href={page}
              prefetch={false}
              aria-current={page === path ? "page" : undefined}
              className={`${ITEM_CLASS} aria-[current]:bg-sunken aria-[current]:text-ink`}
            >
              {label}
            </Link>
          ))}
        </nav>
        <p className="-mr-4 w-0 grow truncate text-right text-sm text-muted">{key?.name}</p>
        <button type="button" className={`${ITEM_CLASS} cursor-pointer`} onClick={() => signOut.run()}>
          Sign out
        </button>
      </div>
      <Problem error={signOut.error} />
    </header>
  );
}
