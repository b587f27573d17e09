import { tests } from "@blockwise/config/vitest";

// No aliases: the compiled contender works only with the build of the library that it was made from.
export default { ...tests(), resolve: {} };
