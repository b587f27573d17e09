import type { Options } from "./options.ts";
import { plugin } from "./plugin.ts";

/** The compiler, as a plugin for Rollup. */
const blockwise: (options?: Options) => { name: string } = plugin.rollup;

export default blockwise;
