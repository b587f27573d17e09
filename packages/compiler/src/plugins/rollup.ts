import { plugin } from "./plugin.ts";

const blockwise: typeof plugin.rollup = plugin.rollup;

export default blockwise;
