import { readFileSync } from "node:fs";
import { library } from "@blockwise/config/tsup";

const shared = library("src/index.ts");
const licence = readFileSync("node_modules/js-tokens/LICENSE", "utf8");

export default [
  { ...shared, format: "esm", clean: ["!**/*.{cjs,cts,cjs.map}"] },
  // js-tokens ships as ESM alone, which `require` cannot load before Node 20.19, so this build holds a copy.
  {
    ...shared,
    format: "cjs",
    clean: false,
    noExternal: ["js-tokens"],
    footer: { js: `/*! Includes js-tokens.\n\n${licence}*/` },
  },
];
