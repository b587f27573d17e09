import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { entries } from "@blockwise/manual";
import { beforeAll, expect, test } from "vitest";
import { compile, programFor, RESULTS, resultOf } from "../src/consumer.ts";
import { installProject } from "../src/project.ts";
import { run, scratchFolder } from "../src/shell.ts";
import { snapshot } from "../src/snapshot.ts";

const scratch = scratchFolder();
const project = join(scratch, "project");

beforeAll(async () => {
  const repository = await snapshot(join(scratch, "repository"));
  await installProject(project, { dependencies: { blockwise: `git+${pathToFileURL(repository)}` } });
});

test("an install from a git URL gives the command", async () => {
  const command = [
    join(project, "node_modules/.bin/blockwise"),
    "rows.map(r => ({ city: r.city }))",
    "--output",
    "table",
  ];
  expect(await run(project, command, Buffer.from('city,n\n"Zürich",1\n', "latin1"))).toContain("Zürich");
});

test.each(entries)("it gives $specifier, without the @", async ({ specifier }) => {
  const program = programFor(specifier).replaceAll("@blockwise/", "blockwise/");
  expect(compile(project, program, "bundler")).toBe("");
  expect(compile(project, program, "node16")).toBe("");
  expect(await resultOf(project, "main.mjs")).toEqual(RESULTS[specifier]);
  expect(await resultOf(project, "main.cjs")).toEqual(RESULTS[specifier]);
});
