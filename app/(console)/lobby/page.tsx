import type { Metadata } from "next";

export const metadata: Metadata = { title: "Lobby" };

export { Lobby as default } from "./lobby.tsx";
