// Shared by the Blockwise packages. Not public: any release may change it.
export { describeJump, Jump } from "./frames/jump.ts";
