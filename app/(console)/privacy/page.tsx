import type { Metadata } from "next";

export const metadata: Metadata = { title: "Privacy" };

export { Privacy as default } from "./privacy.tsx";
