import { plugin } from "./plugin.ts";

const blockwise: typeof plugin.vite = plugin.vite;

export default blockwise;
