import { type ParseResult, parseSync } from "oxc-parser";
import { Lines } from "./lines.ts";

export function parse(code: string, filename: string): ParseResult {
  const extension = /\.[cm]?(tsx?)(\?.*)?$/.exec(filename)?.[1];
  const result = parseSync(filename, code, { lang: (extension as "ts" | "tsx") ?? "jsx", sourceType: "module" });
  const fault = result.errors.find((error) => (error.severity as string) === "Error");
  if (!fault) return result;
  const [line, column] = new Lines(code).locate(fault.labels[0]?.start ?? 0).map((index) => index + 1);
  throw Object.assign(new SyntaxError(`${filename}:${line}:${column}: ${fault.message}`), { filename, line, column });
}
