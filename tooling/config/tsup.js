import { defineConfig } from "tsup";

/** The type tests and `npm run typecheck` check the source, so the build need not. */
const DECLARATIONS = { compilerOptions: { noCheck: true } };

/** Builds a library as ESM, CJS and types. Its entry points share chunks, so each class exists once per format. */
export function library(...entry) {
  return defineConfig({
    entry,
    format: ["esm", "cjs"],
    platform: "neutral",
    target: "es2022",
    splitting: entry.length > 1,
    // Has Rollup turn shared chunks into CJS. tsup's other way loses their source maps, and rewrites `?.` as calls.
    treeshake: entry.length > 1,
    dts: DECLARATIONS,
    sourcemap: true,
    clean: true,
    silent: true,
  });
}
