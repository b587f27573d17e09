import { existsSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { lineAt, proseOf } from "../finding/markdown.ts";
import { fault, root } from "../repository.ts";

const LINK = /\]\(([^)\s]+)[^)]*\)|\b(?:src|srcset|href)="([^"]+)"|^\[[^\]^]+\]: +(\S+)/gm;

/** The relative links of a page that lead to no file in `folder`, or to no heading. */
export function linkFaults(file: string, text: string, folder = root): string[] {
  const prose = proseOf(text).replace(/(`+).*?\1/g, "");
  return [...prose.matchAll(LINK)].flatMap((match) => {
    const link = match[1] ?? match[2] ?? match[3] ?? "";
    const isGood = /^[a-z]+:/.test(link) || leadsSomewhere(decodeURI(link), file, text, folder);
    return isGood ? [] : [fault({ file, line: lineAt(prose, match.index) }, `${link} leads nowhere`)];
  });
}

function leadsSomewhere(link: string, file: string, text: string, folder: string): boolean {
  const [path, anchor = ""] = link.split("#");
  if (!path) return anchorsOf(text).has(anchor);
  const target = posix.join(posix.dirname(file), path);
  if (target.startsWith("..") || !existsSync(join(folder, target))) return false;
  return !anchor || !target.endsWith(".md") || anchorsOf(readFileSync(join(folder, target), "utf8")).has(anchor);
}

/** A heading's anchor, as GitHub makes it. */
export function anchorOf(heading: string): string {
  return heading
    .toLowerCase()
    .replace(/[^\p{L}\p{N}_ -]/gu, "")
    .replaceAll(" ", "-");
}

function anchorsOf(text: string): Set<string> {
  const anchors = new Set<string>();
  for (const [, heading = ""] of proseOf(text).matchAll(/^#+ +(.*\S)/gm)) {
    let anchor = anchorOf(heading);
    for (let repeat = 1; anchors.has(anchor); repeat++) anchor = `${anchorOf(heading)}-${repeat}`;
    anchors.add(anchor);
  }
  return anchors;
}
