export { type Compiled, type CompileOptions, compile } from "./compile.ts";
export type { Site } from "./find/site.ts";
