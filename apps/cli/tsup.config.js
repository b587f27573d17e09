import { defineConfig } from "tsup";

export default defineConfig({
  entry: ["src/blockwise.ts"],
  format: "esm",
  target: "node20",
  sourcemap: true,
  clean: true,
  silent: true,
  // The readers are synchronous and learn from the data which parser they need, so they `require` it.
  banner: { js: 'import { createRequire } from "node:module"; const require = createRequire(import.meta.url);' },
});
