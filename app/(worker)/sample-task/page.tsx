import type { Metadata } from "next";

export const metadata: Metadata = { title: "Sample task" };

export { SamplePage as default } from "./sample-page.tsx";
