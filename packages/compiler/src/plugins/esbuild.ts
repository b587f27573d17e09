import type { Options } from "./options.ts";
import { plugin } from "./plugin.ts";

/** The compiler, as a plugin for esbuild. */
const blockwise: (options?: Options) => { name: string; setup(build: object): void | Promise<void> } = plugin.esbuild;

export default blockwise;
