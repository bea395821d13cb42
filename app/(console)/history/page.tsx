import type { Metadata } from "next";

export const metadata: Metadata = { title: "History" };

export { History as default } from "./history.tsx";
