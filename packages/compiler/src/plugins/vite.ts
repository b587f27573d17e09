import type { Options } from "./options.ts";
import { plugin } from "./plugin.ts";

/** The compiler, as a plugin for Vite and Vitest. */
const blockwise: (options?: Options) => { name: string } = plugin.vite;

export default blockwise;
