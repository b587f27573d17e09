import type { Site } from "../find/site.ts";

/** A line for each site that was left alone, in the form that editors and terminals make a link of. */
export function explanation(filename: string, sites: readonly Site[]): string {
  return sites
    .filter((site) => !site.compiled)
    .map(({ line, column, kind, reason }) => `${filename}:${line}:${column}: ${kind} left alone: ${reason}`)
    .join("\n");
}
