import type { Metadata } from "next";

export const metadata: Metadata = { title: "Tasks" };

export { Home as default } from "./_home/home.tsx";
