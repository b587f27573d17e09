import { createHash } from "node:crypto";
import { readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { library } from "@blockwise/config/tsup";

const ENTRIES = ["src/index.ts", "src/async.ts", "src/compiled.ts", "src/internal.ts"];

/** Marks the calls with which each top-level constant begins. */
function withPureCalls(source) {
  const start = /(?<=^(?:export )?const \w+(?:: \w+)? = )(?:\w+<.*>\()?(?:(?!=>).)*/gm;
  return source.replace(start, (text) => text.replace(/(?<![\w.] ?)(?=(?:new )?\w+(<.*>)?\()/g, "/* @__PURE__ */ "));
}

/** The version alone would not tell apart two installs from git. */
function buildStamp() {
  const hash = createHash("sha256");
  const files = readdirSync("src", { recursive: true }).filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));
  for (const file of files.sort()) hash.update(readFileSync(join("src", file)));
  return `${JSON.parse(readFileSync("package.json", "utf8")).version}+${hash.digest("hex").slice(0, 8)}`;
}

const effects = {
  name: "effects",
  setup(build) {
    // `sideEffects: false` holds for the built files, where install.ts shares a chunk with the classes it completes.
    build.onResolve({ filter: /\/install\.ts$/ }, ({ path, resolveDir }) => ({
      path: resolve(resolveDir, path),
      sideEffects: true,
    }));
    // Making an operator or a method has no effect, so a compiled program bundles only those that it uses.
    build.onLoad({ filter: /[\\/]operators[\\/].*\.ts$/ }, ({ path }) => ({
      contents: withPureCalls(readFileSync(path, "utf8")),
      loader: "ts",
    }));
  },
};

const shared = library(...ENTRIES);

export default {
  ...shared,
  // No export leads to `range`. As an entry it gets a chunk of its own, which a bundle can leave out.
  entry: {
    ...Object.fromEntries(ENTRIES.map((file) => [basename(file, ".ts"), file])),
    range: "src/collections/range/range.ts",
  },
  // The types name `Symbol.dispose`, which a user's `lib` setting may leave out.
  dts: { ...shared.dts, entry: ENTRIES, banner: '/// <reference lib="esnext.disposable" />' },
  define: { BUILD: JSON.stringify(buildStamp()) },
  esbuildPlugins: [effects],
};
