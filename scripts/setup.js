// Brings a checkout up to date: `node scripts/setup.js [generate|server|all]`. Each stage includes those before it.
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { ROOT, node, step } from "./steps.js";

const stage = process.argv[2] ?? "all";
process.chdir(ROOT);

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  console.error(`Retainer needs Node 20.19 or later, and this is ${process.version}.`);
  process.exit(1);
}

// npm runs `prepare` after an install of its own, which may be the one below.
if (process.env.RETAINER_INSTALLING) process.exit(0);
await step({ name: "Installing packages", inputs: ["package-lock.json"], outputs: ["node_modules/next"] }, () => {
  if (process.env.npm_lifecycle_event === "prepare" && process.env.npm_command !== "pack") return;
  const npm = process.env.npm_execpath;
  if (!npm) throw new Error("Run this through npm, for example with `npm start`.");
  node([npm, "ci", "--include=dev", "--no-audit", "--no-fund"], { RETAINER_INSTALLING: "1" });
});

await step(
  { name: "Generating the database clients", inputs: ["prisma/models", "scripts"], outputs: ["lib/store/generated"] },
  () => {
    const models = readdirSync("prisma/models").map((file) => readFileSync(path.join("prisma/models", file), "utf8"));
    for (const kind of ["sqlite", "postgresql"]) {
      const header = `// Generated from prisma/models.
datasource db {
  provider = "${kind}"
}

generator client {
  provider            = "prisma-client"
  output              = "../../lib/store/generated/${kind}"
  importFileExtension = "ts"
}
`;
      writeFileSync(`prisma/${kind}/schema.prisma`, [header, ...models].join("\n"));
      node(["node_modules/prisma/build/index.js", "generate", "--no-hints", `--schema=prisma/${kind}/schema.prisma`]);
    }
  },
);

if (stage !== "generate") {
  await step({ name: "Building the server", inputs: ["lib", "scripts"], outputs: ["dist/cli.js"] }, async () => {
    const { build } = await import("esbuild");
    rmSync("dist", { recursive: true, force: true });
    mkdirSync("dist");
    await build({
      entryPoints: { cli: "lib/cli/main.ts", client: "lib/client/index.ts" },
      outdir: "dist",
      bundle: true,
      splitting: true,
      packages: "external",
      platform: "node",
      target: "node20",
      format: "esm",
      sourcemap: "linked",
    });
  });
}

if (stage === "all") {
  const inputs = ["app", "lib/contract", "lib/client", "next.config.js", "package-lock.json"];
  await step({ name: "Building the pages", inputs, outputs: [".next/BUILD_ID"] }, () => {
    node(["node_modules/next/dist/bin/next", "build"], { NODE_ENV: "production" });
  });
}
