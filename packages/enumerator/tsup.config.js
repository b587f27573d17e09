import { resolve } from "node:path";
import { library } from "@blockwise/config/tsup";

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

export default {
  ...library("src/index.ts", "src/async.ts"),
  // The types name `Symbol.dispose`, which a user's `lib` setting may leave out.
  dts: { banner: '/// <reference lib="esnext.disposable" />' },
  esbuildPlugins: [effects],
};
