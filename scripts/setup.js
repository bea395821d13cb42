// Brings a checkout up to date: `node scripts/setup.js [stage]`. Each stage includes those before it.
import { copyFileSync, existsSync, readFileSync, readdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import path from "node:path";
import { brotliCompressSync, gzipSync } from "node:zlib";
import { ROOT, fail, node, step } from "./steps.js";

const STAGES = ["generate", "server", "pages", "package"];
const DATABASES = ["sqlite", "postgresql"];
/** What every step but the install depends on: the tools' versions and settings, and these scripts. */
const TOOLS = ["package.json", "package-lock.json", "tsconfig.json", "scripts"];
const SHARED_WITH_BROWSERS = ["lib/contract", "lib/client"];

const stage = process.argv[2] ?? "pages";
if (!STAGES.includes(stage)) fail(`The stage must be one of: ${STAGES.join(", ")}.`);
/** @type {(name: string) => boolean} */
const includes = (name) => STAGES.indexOf(stage) >= STAGES.indexOf(name);
process.chdir(ROOT);

const [major = 0, minor = 0] = process.versions.node.split(".").map(Number);
if (major < 20 || (major === 20 && minor < 19)) {
  fail(`Retainer needs Node 20.19 or later, and this is ${process.version}.`);
}

// npm runs `prepare` before it packs, and after each install.
const { npm_lifecycle_event: script, npm_command: command = "", npm_execpath: npm } = process.env;
const justInstalled = script === "prepare" && ["ci", "install"].includes(command);
if (justInstalled && !existsSync("node_modules/esbuild")) {
  console.error("The build tools were left out of this install. `npm start` adds them, and builds.");
  process.exit(0);
}

await step({ name: "Installing packages", inputs: ["package-lock.json"], outputs: ["node_modules/next"] }, () => {
  if (justInstalled) return;
  if (!npm) fail("Run this through npm, for example with `npm run build`.");
  // `npm pack --dry-run` hands its flag on, and the packages are needed all the same. None needs its install script.
  node([npm, "ci", "--include=dev", "--ignore-scripts", "--no-dry-run", "--no-audit", "--no-fund"]);
});

await step(
  {
    name: "Generating the database clients",
    inputs: ["prisma/models", "prisma.config.ts", ...TOOLS],
    outputs: DATABASES.flatMap((kind) => [`prisma/${kind}/schema.prisma`, `lib/store/generated/${kind}/client.ts`]),
  },
  () => {
    const models = readdirSync("prisma/models").map((file) => readFileSync(path.join("prisma/models", file), "utf8"));
    for (const kind of DATABASES) {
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

if (includes("server")) {
  const outputs = ["dist/cli.js", "dist/client.js", "dist/list-thread.js"];
  await step({ name: "Building the server", inputs: ["lib", ...TOOLS], outputs }, async () => {
    const { build } = await import("esbuild");
    rmSync("dist/chunks", { recursive: true, force: true });
    await build({
      entryPoints: {
        cli: "lib/cli/main.ts",
        client: "lib/client/index.ts",
        "list-thread": "lib/services/lists/thread.ts",
      },
      outdir: "dist",
      chunkNames: "chunks/[name]-[hash]",
      bundle: true,
      splitting: true,
      // The rest is bundled. Of Prisma's 70 MB, the server runs a tenth.
      external: Object.keys(JSON.parse(readFileSync("package.json", "utf8")).dependencies),
      // Prisma's runtime is CommonJS inside, and requires Node's own modules.
      banner: {
        js: 'import { createRequire as __requireFrom } from "node:module"; const require = __requireFrom(import.meta.url);',
      },
      platform: "node",
      target: "node20",
      format: "esm",
      sourcemap: "linked",
      sourcesContent: false,
    });
    copyFileSync("node_modules/@prisma/client/LICENSE", "dist/LICENSE.prisma");
  });
}

if (includes("server")) {
  const task = { name: "Building seat.js", inputs: ["seat-script", ...TOOLS], outputs: ["public/seat.js"] };
  await step(task, async () => {
    const { build } = await import("esbuild");
    // Not minified, since researchers put it in their own pages and may want to read it.
    await build({
      entryPoints: ["seat-script/main.ts"],
      outfile: "public/seat.js",
      bundle: true,
      target: "safari15.4",
    });
  });
}

if (includes("pages")) {
  const inputs = ["app", "public", ...SHARED_WITH_BROWSERS, "next.config.js", "postcss.config.js", ...TOOLS];
  await step({ name: "Building the pages", inputs, outputs: ["dist/pages/join.html"] }, () => {
    node(["node_modules/next/dist/bin/next", "build"], { NODE_ENV: "production" });
    rmSync("dist/pages", { recursive: true, force: true });
    renameSync("out", "dist/pages");
    for (const name of readdirSync("dist/pages", { recursive: true, encoding: "utf8" })) {
      const file = path.join("dist/pages", name);
      if (!/\.(html|js|css)$/.test(name)) continue;
      const content = readFileSync(file);
      writeFileSync(`${file}.gz`, gzipSync(content, { level: 9 }));
      writeFileSync(`${file}.br`, brotliCompressSync(content));
    }
  });
}

if (includes("package")) {
  const inputs = [...SHARED_WITH_BROWSERS, "tsconfig.client.json", ...TOOLS];
  await step({ name: "Writing the client types", inputs, outputs: ["dist/types/client/index.d.ts"] }, () => {
    rmSync("dist/types", { recursive: true, force: true });
    node(["node_modules/typescript/bin/tsc", "--project", "tsconfig.client.json"]);
  });
}
