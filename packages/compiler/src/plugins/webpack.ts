import { plugin } from "./plugin.ts";

const blockwise: typeof plugin.webpack = plugin.webpack;

export default blockwise;
