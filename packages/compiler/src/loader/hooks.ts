import type { LoadHook } from "node:module";
import { fileURLToPath } from "node:url";
import { compile } from "../compile.ts";

export const load: LoadHook = async (url, context, nextLoad) => {
  const loaded = await nextLoad(url, context);
  const { format, source } = loaded;
  if (!url.startsWith("file:") || !format?.startsWith("module") || !source) return loaded;
  const text = typeof source === "string" ? source : new TextDecoder().decode(source);
  const { code, map } = compile(text, { filename: fileURLToPath(url) });
  if (!map) return loaded;
  const inline = Buffer.from(JSON.stringify({ ...map, sources: [url] })).toString("base64");
  return { ...loaded, source: `${code}\n//# sourceMappingURL=data:application/json;base64,${inline}\n` };
};
