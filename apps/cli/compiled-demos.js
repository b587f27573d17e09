// The demos alone go through the compiler. The text that they show is imported with `?raw`, and stays as written.
import { readFileSync } from "node:fs";
import { createRequire } from "node:module";

// For an import, tsup would follow tsconfig's paths to the compiler's source.
const { compile } = createRequire(import.meta.url)("@blockwise/compiler");

const DEMO = /[\\/]demos[\\/][\w-]+\.ts$/;

export const forEsbuild = {
  name: "compiled-demos",
  setup(build) {
    build.onLoad({ filter: DEMO }, ({ path, suffix }) =>
      suffix ? undefined : { contents: compile(readFileSync(path, "utf8"), { filename: path }).code, loader: "ts" },
    );
  },
};

export const forVite = {
  name: "compiled-demos",
  enforce: "pre",
  transform: (source, id) => (DEMO.test(id) ? compile(source, { filename: id }) : undefined),
};
