import { sharingTests } from "@blockwise/config/vitest";

/** These choose their own modes. */
const RUN_ONCE = ["test/laws.test.ts", "test/layers.test.ts", "src/engine/jit/*.test.ts"];

// Most tests use short inputs, which only "always" compiles, so `.ci/run` runs them again in the other modes.
const { BLOCKWISE_COMPILE: mode = "auto" } = process.env;

export default sharingTests({ exclude: mode === "auto" ? [] : RUN_ONCE });
