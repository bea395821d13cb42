import type { Metadata } from "next";

export const metadata: Metadata = { title: "Participants" };

export { Participants as default } from "./participants.tsx";
