import { tests } from "@blockwise/config/vitest";

export default tests();
