import { library } from "@blockwise/config/tsup";

const entries = [
  "plugins/vite",
  "plugins/esbuild",
  "plugins/rollup",
  "plugins/webpack",
  "loader/register",
  "loader/hooks",
];

// Its dependencies ship as ESM alone.
export default {
  ...library("src/index.ts"),
  entry: Object.fromEntries(["index", ...entries].map((path) => [path.split("/").at(-1), `src/${path}.ts`])),
  format: "esm",
  platform: "node",
  splitting: true,
  removeNodeProtocol: false,
};
