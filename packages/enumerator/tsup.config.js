import { basename, resolve } from "node:path";
import { library } from "@blockwise/config/tsup";

const ENTRIES = ["src/index.ts", "src/async.ts"];

const effects = {
  name: "effects",
  setup(build) {
    // `sideEffects: false` holds for the built files, where install.ts shares a chunk with the classes it completes.
    build.onResolve({ filter: /\/install\.ts$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      sideEffects: true,
    }));
  },
};

const shared = library(...ENTRIES);

export default {
  ...shared,
  // No export leads to `range`. As an entry it gets a chunk of its own, which a bundle can leave out.
  entry: {
    ...Object.fromEntries(ENTRIES.map((file) => [basename(file, ".ts"), file])),
    range: "src/collections/range/range.ts",
  },
  // The types name `Symbol.dispose`, which a user's `lib` setting may leave out.
  dts: { ...shared.dts, entry: ENTRIES, banner: '/// <reference lib="esnext.disposable" />' },
  esbuildPlugins: [effects],
};
