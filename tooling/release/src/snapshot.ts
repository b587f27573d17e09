import { cpSync, existsSync } from "node:fs";
import { join } from "node:path";
import { root } from "@blockwise/manual";
import { run } from "./shell.ts";

/** Makes a git repository of the working tree as it is now: what a fresh clone would hold if all were committed. */
export async function snapshot(folder: string): Promise<string> {
  const listing = await run(root, ["git", "ls-files", "-z", "--cached", "--others", "--exclude-standard"]);
  for (const file of listing.split("\0")) {
    if (file && existsSync(join(root, file))) cpSync(join(root, file), join(folder, file));
  }
  const git = ["git", "-c", "user.name=test", "-c", "user.email=test@example.com", "-c", "commit.gpgsign=false"];
  await run(folder, [...git, "init", "--initial-branch=main"]);
  await run(folder, [...git, "add", "."]);
  await run(folder, [...git, "commit", "--message=Snapshot"]);
  return folder;
}
