import { library } from "@blockwise/config/tsup";

export default {
  ...library("src/index.ts", "src/async.ts"),
  // The types name `Symbol.dispose`, which a user's `lib` setting may leave out.
  dts: { banner: '/// <reference lib="esnext.disposable" />' },
  esbuildOptions(options) {
    // `sideEffects: false` holds for the built files, where install.ts shares a chunk with the classes it completes.
    options.ignoreAnnotations = true;
  },
};
