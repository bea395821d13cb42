import type { Metadata } from "next";

export const metadata: Metadata = { title: "Plan" };

export { Plan as default } from "./plan.tsx";
