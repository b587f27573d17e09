import blockwise from "@blockwise/compiler/rollup";
import { nodeResolve } from "@rollup/plugin-node-resolve";
import typescript from "rollup-plugin-esbuild";

/** @type {import("rollup").RollupOptions} */
export default { input: "app.ts", output: { dir: "rollup" }, plugins: [blockwise(), typescript(), nodeResolve()] };
