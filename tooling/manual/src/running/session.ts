import { type Block, lineAt } from "../finding/markdown.ts";
import { fault } from "../repository.ts";
import type { Stage } from "./stage.ts";

/** `$ `, a command that may go on after a backslash, and the lines up to the next command. */
const EXCHANGE = /^\$ ((?:.*\\\n)*.*)\n((?:(?!\$ ).*\n)*)/gm;

/** Runs the commands of a console block, and compares both of their output streams with the lines below them. */
export function sessionFaults(block: Block, stage: Stage): string[] {
  if (!block.code.startsWith("$ ")) return [fault(block, 'a console block starts with "$ " and a command')];
  return [...block.code.matchAll(EXCHANGE)].flatMap(({ 1: command, 2: shown = "", index }) => {
    const [printed] = stage.run("bash", ["-c", `exec 2>&1\n${command}`]).output;
    if (printed.trimEnd() === shown.trimEnd()) return [];
    const line = block.line + lineAt(block.code, index) - 1;
    return [fault({ ...block, line }, `the page shows\n${shown}but the command prints\n${printed}`)];
  });
}
