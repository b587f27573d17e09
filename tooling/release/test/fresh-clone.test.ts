// The tests follow one clone from its first command to a release.
import { readFileSync, writeFileSync } from "node:fs";
import { join, relative } from "node:path";
import { root } from "@blockwise/manual";
import { expect, test } from "vitest";
import { compile, programFor, RESULTS, resultOf } from "../src/consumer.ts";
import { packages } from "../src/packages.ts";
import { makeProject } from "../src/project.ts";
import { followReadme } from "../src/readme.ts";
import { whileServing } from "../src/server.ts";
import { run, scratchFolder } from "../src/shell.ts";
import { snapshot } from "../src/snapshot.ts";

const scratch = scratchFolder();
const clone = await snapshot(join(scratch, "blockwise"));
const start = (folder, args, input) => run(join(clone, folder), ["npm", "start", "--silent", "--", ...args], { input });
const inClone = (folder, file) => readFileSync(join(clone, relative(root, folder), file), "utf8");

test("npm start sets itself up, and leaves standard input and output to the command", async () => {
  expect(await start(".", ["lines.tally()"], "a\nb\na\n")).toBe("a\t2\nb\t1\n");
});

test("npm start reads files from the caller's folder", async () => {
  expect(await start("docs", ["lines.first()", "../LICENSE"])).toBe("MIT License\n");
});

test("a plain npm install breaks nothing, and changes no file", async () => {
  await run(clone, ["npm", "install", "--no-audit"]);
  expect(await start(".", ["1 + 1"])).toBe("2\n");
  expect(await run(clone, ["npm", "test", "--", "--filter=@blockwise/control"])).toMatch(/Tests +\d+ passed/);
  expect(await run(clone, ["git", "status", "--porcelain"])).toBe("");
});

test("the README's lines pack the packages, and install three of them", async () => {
  const project = makeProject(join(scratch, "project"));
  await followReadme("--pack-destination", clone, scratch);
  expect(compile(project, programFor("@blockwise/enumerator"), "node16")).toBe("");
  expect(await resultOf(project, "main.mjs")).toEqual(RESULTS["@blockwise/enumerator"]);
});

test("changeset version gives the packages one new version and a changelog", async () => {
  writeFileSync(join(clone, ".changeset/trial.md"), '---\n"@blockwise/values": minor\n---\n\nA trial.\n');
  const versions = () => new Set(packages.map(({ folder }) => JSON.parse(inClone(folder, "package.json")).version));
  const before = versions();
  await run(clone, ["npm", "run", "changeset", "--", "version"]);
  expect(versions().size).toBe(1);
  expect(versions()).not.toEqual(before);
  for (const { folder } of packages) expect(inClone(folder, "CHANGELOG.md")).toContain(`## ${[...versions()][0]}`);
});

test("a dry-run publish takes the packages and no other, and uploads nothing", async () => {
  const methods = [];
  const emptyRegistry = ({ method }, response) => {
    methods.push(method);
    response.writeHead(404, { "content-type": "application/json" }).end("{}");
  };
  const publish = [join(clone, "node_modules/.bin/pnpm"), "publish", "--recursive", "--dry-run", "--no-git-checks"];
  const output = await whileServing(emptyRegistry, (url) => run(clone, [...publish, "--registry", url]));
  expect(output.match(/(?<=^\+ )@?[^@]+/gm).sort()).toEqual(packages.map(({ name }) => name).sort());
  expect([...new Set(methods)]).toEqual(["GET"]);
});
