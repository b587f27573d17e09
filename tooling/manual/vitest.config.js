import { sharingTests } from "@blockwise/config/vitest";

export default sharingTests();
