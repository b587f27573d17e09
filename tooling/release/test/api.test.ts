import { join } from "node:path";
import { expect, test } from "vitest";
import { apiReport } from "../src/api-report.ts";
import { cli, compiler, libraries } from "../src/packages.ts";
import { run } from "../src/shell.ts";

const HEADER = "// The public API, as `npm run api` writes it. A change to this file is a change for users.\n\n";

test.each([...libraries, compiler])("$name is as its api.txt says", async (library) => {
  await expect(HEADER + apiReport(library)).toMatchFileSnapshot(join(library.folder, "api.txt"));
});

test("the command's options are as its api.txt says", async () => {
  const help = await run(cli.folder, [process.execPath, "bin/blockwise.js", "--help"]);
  await expect(HEADER + help).toMatchFileSnapshot(join(cli.folder, "api.txt"));
});
