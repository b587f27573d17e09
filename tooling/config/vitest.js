import { existsSync, readFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vitest/config";

const root = new URL("../../", import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL("tsconfig.base.json", root), "utf8")).compilerOptions;

// Tests import the packages by name and get their source, so they need no build.
const alias = Object.entries(paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(file, root)),
}));

const TYPE_TESTS = "tsconfig.test.json";

/** The test set-up of every package; `overrides` are vitest's `test` options. */
export function tests(overrides = {}) {
  return defineConfig({
    resolve: { alias },
    test: {
      // Files share a process, and with it the loaded source and the compiled Ruby.
      isolate: false,
      unstubGlobals: true,
      testTimeout: 60_000,
      hookTimeout: 120_000,
      reporters: ["dot", ["json", { outputFile: ".reports/vitest.json" }]],
      typecheck: { enabled: existsSync(TYPE_TESTS), tsconfig: TYPE_TESTS },
      ...overrides,
    },
  });
}
