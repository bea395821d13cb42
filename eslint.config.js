import js from "@eslint/js";
import { defineConfig, globalIgnores } from "eslint/config";
import reactHooks from "eslint-plugin-react-hooks";
import tseslint from "typescript-eslint";

/** The folders of `lib`, from the inside out. A folder may import from those before it, and from no others. */
export const LAYERS = [
  "contract",
  "client",
  "rules/model",
  "rules/money",
  "rules/people",
  "rules/groups",
  "rules/dispatch",
  "rules/seats",
  "rules/asks",
  "rules/recruiting",
  "rules/engine",
  "support",
  "store",
  "platforms",
  "services/lists",
  "services/views",
  "services/pool",
  "services/webhooks",
  "services/reports",
  "services/access",
  "services/payouts",
  "services/study",
  "services/recruiter",
  "services/attention",
  "services/privacy",
  "services/legacy",
  "server/realtime",
  "server/http",
  "server",
  "cli",
];

function restrictImports(files, patterns) {
  return { files, rules: { "no-restricted-imports": ["error", { patterns }] } };
}

/** A layer is reached by its whole path from outside its top folder, and by its last part from inside. */
function pathsTo(layer, from) {
  const [top, inner] = layer.split("/");
  if (top !== from.split("/")[0]) return `${layer}/`;
  return inner ? `${inner}/` : "(server|jobs|metrics|next)\\.ts";
}

// Outermost first, so that a folder's own entry comes after that of the folder around it.
const inwards = LAYERS.slice(0, -1)
  .map((layer, index) =>
    restrictImports(
      [`lib/${layer}/**`],
      [
        {
          regex: `^(\\.\\./)+(${[...LAYERS.slice(index + 1).map((outer) => pathsTo(outer, layer)), "app/"].join("|")})`,
          message: "Imports point inwards. See docs/architecture.md.",
        },
        ...(index <= LAYERS.indexOf("rules/engine")
          ? [{ regex: "^(?!\\.|zod$)", message: "This folder does no I/O, and may run in a browser." }]
          : []),
      ],
    ),
  )
  .reverse();

export default defineConfig(
  globalIgnores([".next", "out", "dist", "public/seat.js", "lib/store/generated", "next-env.d.ts", "test-results"]),
  js.configs.recommended,
  tseslint.configs.recommended,
  {
    rules: {
      eqeqeq: ["error", "always", { null: "ignore" }],
      // The type checker knows the globals.
      "no-undef": "off",
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
    },
  },
  {
    files: ["{app,lib,seat-script}/**/*.{ts,tsx}"],
    extends: [tseslint.configs.strictTypeChecked],
    languageOptions: { parserOptions: { projectService: true } },
    rules: {
      "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }],
      "@typescript-eslint/no-confusing-void-expression": ["error", { ignoreArrowShorthand: true }],
      "@typescript-eslint/no-unused-vars": ["error", { argsIgnorePattern: "^_", ignoreRestSiblings: true }],
      "@typescript-eslint/restrict-template-expressions": ["error", { allowNumber: true }],
    },
  },
  { files: ["app/**"], extends: [reactHooks.configs.flat.recommended] },
  inwards,
  restrictImports(
    ["app/**"],
    [{ regex: "(^@|\\.\\.)/lib/(?!contract/|client/)", message: "Pages reach the server through its API alone." }],
  ),
  {
    files: ["lib/rules/**"],
    rules: {
      "no-restricted-properties": [
        "error",
        { object: "Date", property: "now", message: "Rules take the time from the draft." },
        { object: "Math", property: "random", message: "Rules are deterministic." },
      ],
    },
  },
  { files: ["app/**", "public/**", "seat-script/**"], rules: { "no-alert": "error" } },
);
