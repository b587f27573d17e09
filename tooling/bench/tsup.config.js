import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import blockwise from "@blockwise/compiler/esbuild";
import { defineConfig } from "tsup";
import { COPIES, copyName } from "./src/measure/copies.ts";

const shared = {
  format: "esm",
  target: "node20",
  silent: true,
  // Each contender and copy has helpers of its own, and every library is loaded as it is published.
  splitting: false,
  external: [/^(@blockwise|es-toolkit|lazy\.js|lodash|remeda)/, /binaries\.mjs$/],
};

/** Writes a contender's code again as other call sites: the same chains, with callbacks whose text differs. */
function writeCopies(folder) {
  for (const file of readdirSync(folder)) {
    const path = join(folder, file);
    const code = readFileSync(path, "utf8");
    for (const copy of COPIES) writeFileSync(copyName(path, copy), code.replaceAll("=> ", `=> /* ${copy} */ `));
  }
}

/** Builds a folder of `src/contenders`. Another `folder` and `esbuildPlugins` make a second form of the same source. */
function contender(source, { folder = source, esbuildPlugins = [] } = {}) {
  const outDir = `dist/contenders/${folder}`;
  const onSuccess = async () => writeCopies(outDir);
  return { ...shared, entry: [`src/contenders/${source}/*.ts`], outDir, clean: true, esbuildPlugins, onSuccess };
}

export default defineConfig([
  { ...shared, entry: ["src/main.ts", "src/measure/worker.ts"], clean: ["!contenders/**"] },
  ...readdirSync(new URL("src/contenders", import.meta.url)).map((source) => contender(source)),
  contender("blockwise", { folder: "compiled", esbuildPlugins: [blockwise()] }),
]);
