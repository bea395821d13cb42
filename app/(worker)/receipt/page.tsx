import type { Metadata } from "next";
import type { ReactNode } from "react";
import { ReceiptPage } from "./receipt-page.tsx";

export const metadata: Metadata = { title: "Your receipt" };

export default function Page(): ReactNode {
  return <ReceiptPage />;
}
