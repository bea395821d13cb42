import type { ReactNode } from "react";
import { endpoints, type Api } from "@/lib/contract/endpoints/index.ts";
import { type Subject, whyForbidden } from "@/lib/contract/forbidden.ts";
import { useApi } from "./api.ts";

/** Stands for a change of settings that bears on what a task costs. */
export const COSTLY_SETTINGS: Subject = { body: { budgetCents: null } };

/** Whether whoever is signed in may call an endpoint. Undefined until the server has said who that is. */
export function useMay(): (name: keyof Api, subject?: Subject) => boolean | undefined {
  const you = useApi("getServer", {}).data?.you;
  return (name, subject) => you && whyForbidden(you, endpoints[name], subject) === null;
}

interface IfAllowedProps extends Subject {
  to: keyof Api;
  otherwise?: ReactNode;
  children: ReactNode;
}

/**
 * Shows a control only to those whose key may use it.
 *
 * @example
 * <IfAllowed to="createPayout" otherwise="The admin pays.">…</IfAllowed>
 */
export function IfAllowed({ to, otherwise, children, ...subject }: IfAllowedProps): ReactNode {
  const may = useMay()(to, subject);
  if (may) return children;
  return may === false && otherwise && <p className="text-sm text-muted">{otherwise}</p>;
}
