// Runs after every install in a clone, and before npm packs the repository for an install from a git URL.
import { existsSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { writeDistribution } from "./distribution.mjs";
import { build, install, root, workspaces } from "./workspace.mjs";

const isWorkspaceInstall = process.env.BLOCKWISE_SETTING_UP || process.env.npm_config_user_agent?.startsWith("pnpm/");

if (isWorkspaceInstall) {
  // With no lockfile of its own, a later `npm install` would plan from pnpm's links, and crash. Git ignores this one.
  const npmLockfile = join(root, "package-lock.json");
  if (!existsSync(npmLockfile)) writeFileSync(npmLockfile, '{ "lockfileVersion": 3, "packages": {} }\n');
} else {
  install();
  const published = workspaces().filter((workspace) => !workspace.private);
  build(...published.map(({ name }) => name));
  writeDistribution(published, join(root, "dist"));
}
