// `npm run bench`: installs and builds what is missing, then runs the benchmark; `--help` lists its options.
import { build, install } from "./workspace.mjs";

install();
build("@blockwise/bench");
await import("../bench/dist/main.js");
