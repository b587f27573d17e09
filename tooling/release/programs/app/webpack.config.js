import { resolve } from "node:path";
import blockwise from "@blockwise/compiler/webpack";

/** @type {import("webpack").Configuration} */
export default {
  mode: "production",
  entry: "./app.ts",
  module: { rules: [{ test: /\.ts$/, loader: "esbuild-loader" }] },
  plugins: [blockwise()],
  output: { path: resolve("webpack"), filename: "app.js", module: true, library: { type: "module" } },
  optimization: { minimize: false },
};
