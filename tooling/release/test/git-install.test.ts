import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { libraryEntries, linkFaults, read, root } from "@blockwise/manual";
import { transformSync } from "esbuild";
import { beforeAll, expect, test } from "vitest";
import { workspaces } from "../../scripts/workspace.mjs";
import { APP, APP_RESULT } from "../src/app.ts";
import { COMPILER_RESULT, compile, PAUSING, programFor, RESULTS, resultOf } from "../src/consumer.ts";
import { makeProject } from "../src/project.ts";
import { followReadme } from "../src/readme.ts";
import { run, scratchFolder } from "../src/shell.ts";
import { snapshot } from "../src/snapshot.ts";

const scratch = scratchFolder();
const project = makeProject(join(scratch, "project"));

beforeAll(async () => {
  await snapshot(join(scratch, "blockwise"));
  // The fresh clone's tests build from nothing, so this one may use what the checkout has built.
  await followReadme("git+file:", project, scratch, { TURBO_CACHE_DIR: join(root, ".turbo/cache") });
});

test("an install from a git URL gives the command", async () => {
  const command = [
    join(project, "node_modules/.bin/blockwise"),
    "rows.map(r => ({ city: r.city }))",
    "--output",
    "table",
  ];
  const input = Buffer.from('city,n\n"Zürich",1\n', "latin1");
  expect(await run(project, command, { input })).toContain("Zürich");
});

test("its README links to nothing it lacks", () => {
  const folder = join(project, "node_modules/blockwise");
  expect(linkFaults("README.md", readFileSync(join(folder, "README.md"), "utf8"), folder)).toEqual([]);
});

test.each(libraryEntries)("it gives $specifier, without the @", async ({ specifier }) => {
  const program = programFor(specifier).replaceAll("@blockwise/", "blockwise/");
  expect(compile(project, program, "bundler")).toBe("");
  expect(compile(project, program, "node16")).toBe("");
  expect(await resultOf(project, "main.mjs")).toEqual(RESULTS[specifier]);
  expect(await resultOf(project, "main.cjs")).toEqual(RESULTS[specifier]);
});

test("it gives the compiler and its plugins", async () => {
  const program = programFor("@blockwise/compiler").replaceAll("@blockwise/", "blockwise/");
  expect(compile(project, program, "node16", ["main.mts"])).toBe("");
  expect(await resultOf(project, "main.mjs", [])).toEqual(COMPILER_RESULT);
  expect(await run(project, [join(project, "node_modules/.bin/blockwise"), PAUSING])).toBe("1\n");
});

test("it gives the loader, and what compiled code imports", async () => {
  const app = read(`${APP}/app.ts`).replaceAll("@blockwise/", "blockwise/");
  writeFileSync(join(project, "app.js"), transformSync(app, { loader: "ts" }).code);
  expect(await resultOf(project, "app.js", ["--import", "blockwise/compiler/register"])).toEqual(APP_RESULT);
});

const subpaths = workspaces()
  .filter((workspace) => !workspace.private)
  .flatMap(({ name, exports }) => Object.keys(exports).map((subpath) => name + subpath.slice(1)))
  .filter((specifier) => !/\/(internal|package\.json)$/.test(specifier));

test.each(subpaths)("it has every export of %s", async (specifier) => {
  const namesIn = (folder, module) =>
    run(folder, [process.execPath, "-e", `import("${module}").then((all) => console.log(Object.keys(all)))`]);
  const built = await namesIn(join(project, "node_modules/blockwise/dist"), specifier);
  expect(await namesIn(project, specifier.slice(1))).toBe(built);
});
