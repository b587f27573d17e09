import { createUnplugin, type UnpluginInstance } from "unplugin";
import { compile } from "../compile.ts";
import { explanation } from "./explain.ts";
import type { Options } from "./options.ts";

// Each entry spells out its own type, since unplugin's types import those of every bundler.
export const plugin: UnpluginInstance<Options | undefined, false> = createUnplugin((options) => {
  const unknown = Object.keys(options ?? {}).find((name) => name !== "explain");
  if (unknown) throw new TypeError(`@blockwise/compiler: there is no option ${unknown}, only explain`);
  return {
    name: "blockwise",
    // Before types are stripped, so that sites and errors have the user's own lines.
    enforce: "pre",
    transform: {
      filter: { id: { include: /\.[cm]?[jt]sx?(\?|$)/, exclude: /[?&](raw|url)\b/ }, code: "blockwise/" },
      handler(source, id) {
        const { code, map, sites } = compile(source, { filename: id });
        const explained = options?.explain && explanation(id, sites);
        if (explained) console.warn(explained);
        return map ? { code, map } : undefined;
      },
    },
  };
});
