import type { Metadata } from "next";
import type { ReactNode } from "react";
import { WaitPage } from "./_parts/wait-page.tsx";

export const metadata: Metadata = { title: "Waiting" };

export default function Page(): ReactNode {
  return <WaitPage />;
}
