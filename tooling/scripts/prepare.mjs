// npm runs this on `npm install` in a clone, and before it packs the repository for an install from a git URL.
import { writeDistribution } from "./distribution.mjs";
import { build, install } from "./workspace.mjs";

const isWorkspaceInstall = process.env.BLOCKWISE_SETTING_UP || process.env.npm_config_user_agent?.startsWith("pnpm/");

if (!isWorkspaceInstall) {
  install();
  build("@blockwise/cli");
  writeDistribution();
}
