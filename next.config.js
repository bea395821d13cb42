/** @type {import("next").NextConfig} */
export default {
  poweredByHeader: false,
  devIndicators: false,
  images: { unoptimized: true },
  turbopack: { root: import.meta.dirname },
  // The build checks the pages and what they import; `npm run typecheck` checks all the source.
  typescript: { tsconfigPath: "app/tsconfig.json" },
  // Next writes nothing of its own accord: not into the checkout, and not into an installed package.
  agentRules: false,
  experimental: { isrFlushToDisk: false },
};
