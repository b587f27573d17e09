import { read } from "@blockwise/manual";
import { run } from "./shell.ts";

/** The strictest npm: it refuses git dependencies and install scripts unless it is told otherwise. */
const NPM = 12;

/** Runs the README's shell block that holds `words`, with the folder `home` in place of `/path/to`. */
export function followReadme(
  words: string,
  cwd: string,
  home: string,
  env: Record<string, string> = {},
): Promise<string> {
  const block = read("README.md")
    .match(/(?<=^```sh\n)[^`]*/gm)
    ?.find((lines) => lines.includes(words));
  if (!block) throw new Error(`no shell block in README.md holds ${words}`);
  const script = block.replaceAll("/path/to", '"$1"');
  return run(cwd, ["bash", "-ec", script, "README.md", home], { npm: NPM, env: { npm_config_audit: "false", ...env } });
}
