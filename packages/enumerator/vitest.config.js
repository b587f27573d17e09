import { tests } from "@blockwise/config/vitest";
import { defaultExclude } from "vitest/config";

/** These choose their own modes. */
const RUN_ONCE = ["test/laws.test.ts", "test/layers.test.ts", "src/engine/jit/*.test.ts"];

// Most tests use short inputs, which only "always" compiles.
const inMode = (mode, overrides) => ({
  extends: true,
  test: { name: mode, env: { BLOCKWISE_COMPILE: mode }, ...overrides },
});

const again = { exclude: [...defaultExclude, ...RUN_ONCE], typecheck: { enabled: false } };

export default tests({ projects: [inMode("auto"), inMode("off", again), inMode("always", again)] });
