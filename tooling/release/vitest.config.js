import { tests } from "@blockwise/config/vitest";

// These tests install and build, one file at a time.
export default tests({ testTimeout: 600_000, hookTimeout: 600_000, fileParallelism: false });
