import { plugin } from "./plugin.ts";

const blockwise: typeof plugin.esbuild = plugin.esbuild;

export default blockwise;
