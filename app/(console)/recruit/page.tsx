import type { Metadata } from "next";

export const metadata: Metadata = { title: "Recruit" };

export { Recruit as default } from "./recruit.tsx";
