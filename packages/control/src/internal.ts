// Shared by the Blockwise packages. Not public: any release may change it.

export { closeAll, closeAndThrow, closeIterator } from "./closing.ts";
export { postpone } from "./forms/postpone.ts";
export { describeJump, Jump } from "./frames/jump.ts";
