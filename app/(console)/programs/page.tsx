import type { Metadata } from "next";

export const metadata: Metadata = { title: "Programs" };

export { Programs as default } from "./programs.tsx";
