import { Suspense, type ReactNode } from "react";
import { Notifications } from "./_shared/attention/notifications.tsx";
import { TopBar } from "./_shared/layout/top-bar.tsx";

export default function ConsoleLayout({ children }: { children: ReactNode }): ReactNode {
  return (
    <>
      <TopBar />
      <Notifications />
      <main className="mx-auto max-w-6xl px-4 pt-5 pb-12">
        {/* Pages are prerendered, and read their query only in the browser. */}
        <Suspense>{children}</Suspense>
      </main>
    </>
  );
}
