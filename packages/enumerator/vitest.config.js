import { tests } from "@blockwise/config/vitest";

// Most tests use short inputs, which only "always" compiles.
const inMode = (mode) => ({
  extends: true,
  test: { name: mode, env: { BLOCKWISE_COMPILE: mode }, ...(mode === "auto" ? {} : { typecheck: { enabled: false } }) },
});

export default tests({ projects: ["auto", "off", "always"].map(inMode) });
