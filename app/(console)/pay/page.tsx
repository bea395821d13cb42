import type { Metadata } from "next";

export const metadata: Metadata = { title: "Pay" };

export { Pay as default } from "./pay.tsx";
