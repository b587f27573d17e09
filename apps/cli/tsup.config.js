import { resolve } from "node:path";
import { defineConfig } from "tsup";
import { forEsbuild } from "./compiled-demos.js";

/** Turns imports of Node's own modules into `require`. An `import` would load every lazy part of them at start-up. */
const requireBuiltins = {
  name: "require-builtins",
  setup(build) {
    build.onResolve({ filter: /^node:/ }, ({ path, kind }) =>
      kind === "import-statement" ? { path, namespace: "builtin" } : undefined,
    );
    build.onLoad({ filter: /^/, namespace: "builtin" }, ({ path }) => ({
      contents: `module.exports = require("${path}");`,
    }));
  },
};

/** Has each part that loads on demand import all of `main.ts`, so that start-up reads one shared chunk and not ten. */
const oneSharedChunk = {
  name: "one-shared-chunk",
  setup(build) {
    build.onResolve({ filter: /^\./ }, ({ path, kind, resolveDir }) =>
      kind === "dynamic-import" ? { path, namespace: "part", pluginData: resolveDir } : undefined,
    );
    build.onLoad({ filter: /^/, namespace: "part" }, ({ path, pluginData }) => ({
      contents: `import ${JSON.stringify(resolve("src/main.ts"))}; export * from "${path}";`,
      resolveDir: pluginData,
    }));
  },
};

export default defineConfig({
  entry: ["src/blockwise.ts"],
  format: "esm",
  target: "node20",
  sourcemap: true,
  clean: true,
  silent: true,
  removeNodeProtocol: false,
  esbuildPlugins: [requireBuiltins, oneSharedChunk, forEsbuild],
  external: ["@blockwise/compiler"],
  // The readers are synchronous and learn from the data which parser they need, so they `require` it.
  banner: { js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);' },
});
