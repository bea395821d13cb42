import type { Web } from "./web.ts";

/** Security headers of a page. Platforms show worker pages in frames; nobody may frame the console. */
export function pageHeaders({ core, dev }: Web, mayBeFramed: boolean): [name: string, value: string][] {
  const policy = [
    "default-src 'self'",
    // Next's prerendered pages start from inline scripts.
    `script-src 'self' 'unsafe-inline'${dev ? " 'unsafe-eval'" : ""}`,
    "style-src 'self' 'unsafe-inline'",
    // Instructions may show pictures from anywhere.
    "img-src * data:",
    `connect-src 'self' ${core.links.publicUrl.replace(/^http/, "ws").replace(/\/\/\[.*/, "")}`,
    "object-src 'none'",
    "base-uri 'none'",
    "form-action 'self'",
    ...(mayBeFramed ? [] : ["frame-ancestors 'none'"]),
  ];
  const headers: [string, string][] = [
    ["content-security-policy", policy.join("; ")],
    ["x-content-type-options", "nosniff"],
    ["referrer-policy", "same-origin"],
  ];
  if (!mayBeFramed) headers.push(["x-frame-options", "DENY"]);
  if (core.links.publicUrl.startsWith("https:")) headers.push(["strict-transport-security", "max-age=15552000"]);
  return headers;
}
