import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defaultExclude, defineConfig } from "vitest/config";

const root = new URL("../../", import.meta.url);
const { paths } = JSON.parse(readFileSync(new URL("tsconfig.base.json", root), "utf8")).compilerOptions;

// Tests import the packages by name and get their source, so they need no build.
const alias = Object.entries(paths).map(([name, [file]]) => ({
  find: new RegExp(`^${name}$`),
  replacement: fileURLToPath(new URL(file, root)),
}));

const TYPE_TESTS = "tsconfig.test.json";

/** Names a further run of a suite, as on another Node. It has a report of its own, and does not check types again. */
const rerun = process.env.BLOCKWISE_RERUN;

const typecheck = { enabled: !rerun && existsSync(TYPE_TESTS), tsconfig: TYPE_TESTS };

/** The test set-up of every package; `overrides` are vitest's `test` options. */
export function tests(overrides = {}) {
  return defineConfig({
    resolve: { alias },
    test: {
      testTimeout: 60_000,
      hookTimeout: 120_000,
      reporters: ["dot", ["json", { outputFile: `.reports/${rerun ?? "vitest"}.json` }]],
      typecheck,
      ...overrides,
    },
  });
}

/** Mocks and second copies would outlast their file; the heap, and the stack's frames, must be measured cold. */
const NEEDS_FRESH_PROCESS = /\bvi\.|node:v8|liveMegabytes|\bstack\b/i;

function filesNeedingFreshProcess() {
  return ["src", "test"]
    .filter(existsSync)
    .flatMap((folder) => readdirSync(folder, { recursive: true }).map((file) => join(folder, file)))
    .filter((file) => file.endsWith(".test.ts") && NEEDS_FRESH_PROCESS.test(readFileSync(file, "utf8")))
    .map((file) => file.replaceAll("\\", "/"));
}

/** As `tests`, but the files that can do so share a process, and with it the loaded source and the compiled Ruby. */
export function sharingTests({ exclude = [] } = {}) {
  const alone = filesNeedingFreshProcess();
  const project = (test) => ({ extends: true, test });
  return tests({
    exclude: [...defaultExclude, ...exclude],
    projects: [
      project({ name: "shared", isolate: false, exclude: alone }),
      project({ name: "alone", include: alone, typecheck: { enabled: false } }),
    ],
  });
}
