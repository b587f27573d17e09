import { existsSync } from "node:fs";
import { join } from "node:path";
import type { Block } from "../finding/markdown.ts";
import { fault, read, root } from "../repository.ts";

/** An excerpt must be whole, consecutive lines of its file. */
export function excerptFaults(block: Block): string[] {
  const { excerptOf = "", code } = block;
  if (!existsSync(join(root, excerptOf))) return [fault(block, `there is no ${excerptOf}`)];
  const isVerbatim = code.trim() !== "" && `\n${read(excerptOf)}`.includes(`\n${code}`);
  return isVerbatim ? [] : [fault(block, `these lines are not in ${excerptOf}`)];
}
