import js from "@eslint/js";
import { defineConfig } from "eslint/config";
import typescript from "typescript-eslint";

export default defineConfig(
  { ignores: ["**/dist/", "**/.turbo/", "docs/.vitepress/{cache,.temp}/"] },
  js.configs.recommended,
  typescript.configs.recommended,
  {
    rules: {
      eqeqeq: "error",
      // The type checker knows the globals of each runtime.
      "no-undef": "off",
      // Constants are written with the digits of their definition, not of the nearest double.
      "no-loss-of-precision": "off",
    },
  },
  {
    files: ["**/*.ts"],
    ignores: ["**/test/**", "**/browser/**"],
    rules: { "@typescript-eslint/explicit-function-return-type": ["error", { allowExpressions: true }] },
  },
  {
    files: ["packages/*/src/**"],
    rules: { "no-restricted-imports": ["error", { patterns: ["node:*"] }] },
  },
);
