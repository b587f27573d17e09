import { existsSync } from "node:fs";
import type { Suite } from "../work/suites.ts";
import type { Work } from "./clock.ts";
import { copyName } from "./copies.ts";

// The same folder from this file and from the built worker.
const CONTENDERS = new URL("../../dist/contenders/", import.meta.url);

/** A contender's works of one kind, or a copy of them, as they were built. */
export async function loadWorks(folder: string, part: Suite["part"], copy?: number): Promise<Record<string, Work>> {
  const home = new URL(`${folder}/`, CONTENDERS);
  if (!existsSync(home)) throw new Error(`no contender was built into ${folder}; see tooling/bench/tsup.config.js`);
  const file = new URL(copy ? copyName(`${part}.js`, copy) : `${part}.js`, home);
  return existsSync(file) ? (await import(file.href)).works : {};
}
