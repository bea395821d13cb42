const NO_WEBTRANSPORT = "./app/no-webtransport.ts";

/** @type {import("next").NextConfig} */
export default {
  output: "export",
  devIndicators: false,
  // Hot reloading is refused to any host but localhost, and this is the one that start-up prints.
  allowedDevOrigins: ["127.0.0.1"],
  // Fewer and larger scripts compress better, and cost a worker on a poor link fewer requests.
  experimental: { turbopackChunking: { minChunkSize: 100_000 } },
  images: { unoptimized: true },
  turbopack: {
    root: import.meta.dirname,
    // Both are the names by which engine.io-client imports one of its own files.
    resolveAlias: { "./webtransport.js": NO_WEBTRANSPORT, "./transports/webtransport.js": NO_WEBTRANSPORT },
  },
  // The build checks the pages and what they import; `npm run typecheck` checks all the source.
  typescript: { tsconfigPath: "app/tsconfig.json" },
  // `npm run dev` would otherwise add files of its own to the checkout.
  agentRules: false,
};
