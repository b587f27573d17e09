import { tests } from "@blockwise/config/vitest";

// This suite waits for every build, and so ends last: it may as well have every core.
export default tests({ maxWorkers: "100%" });
