import type { Options } from "./options.ts";
import { plugin } from "./plugin.ts";

/** The compiler, as a plugin for webpack. */
const blockwise: (options?: Options) => { apply(compiler: object): void } = plugin.webpack;

export default blockwise;
