import blockwise from "@blockwise/compiler/esbuild";
import { build } from "esbuild";

await build({
  entryPoints: ["app.ts"],
  bundle: true,
  format: "esm",
  outfile: "esbuild/app.js",
  plugins: [blockwise()],
});
