import { readdirSync, readFileSync, writeFileSync } from "node:fs";
import { defineConfig } from "tsup";
import { COPIES, copyName } from "./src/measure/copies.ts";

/** Writes each contender's code again as other call sites: the same chains, with callbacks whose text differs. */
async function writeCopies() {
  const files = readdirSync("dist/contenders", { recursive: true }).filter((file) => file.endsWith(".js"));
  for (const file of files) {
    const path = `dist/contenders/${file}`;
    const code = readFileSync(path, "utf8");
    for (const copy of COPIES) writeFileSync(copyName(path, copy), code.replaceAll("=> ", `=> /* ${copy} */ `));
  }
}

export default defineConfig({
  entry: ["src/main.ts", "src/measure/worker.ts", "src/probes/worker.ts", "src/contenders/*/*.ts"],
  format: "esm",
  target: "node20",
  clean: true,
  // Each contender and copy has helpers of its own, and every library is loaded as it is published.
  splitting: false,
  external: [/^(@blockwise|es-toolkit|iter-ops|iterare|lazy\.js|lodash|p-map|ramda|remeda)/, /binaries/],
  onSuccess: writeCopies,
});
