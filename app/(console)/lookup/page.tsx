import type { Metadata } from "next";

export const metadata: Metadata = { title: "Look up" };

export { Lookup as default } from "./lookup.tsx";
