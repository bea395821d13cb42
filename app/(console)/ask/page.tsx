import type { Metadata } from "next";

export const metadata: Metadata = { title: "Ask" };

export { Ask as default } from "./ask.tsx";
