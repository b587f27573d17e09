// What code written by @blockwise/compiler imports. Not public: any release may change it.
export * from "./compiled/operators.ts";
