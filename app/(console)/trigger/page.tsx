import type { Metadata } from "next";

export const metadata: Metadata = { title: "Trigger" };

export { Trigger as default } from "./trigger.tsx";
