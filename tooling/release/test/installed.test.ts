import { readdirSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { COMPILER_RESULT, compile, PAUSING, programFor, RESULTS, resultOf } from "../src/consumer.ts";
import { cli, compiler, libraries, packages } from "../src/packages.ts";
import { installPackage, pack } from "../src/project.ts";
import { run, scratchFolder } from "../src/shell.ts";

const scratch = scratchFolder();
const tarballs = await pack(scratch);

describe.each(packages)("$name, installed alone", (described) => {
  const { name, needs, specifiers } = described;
  const isLibrary = libraries.includes(described);
  let project;
  beforeAll(async () => {
    project = await installPackage(scratch, name, tarballs);
  });

  test("brings only the packages below it", () => {
    const installed = readdirSync(join(project, "node_modules/@blockwise")).map((other) => `@blockwise/${other}`);
    expect(installed.sort()).toEqual([name, ...needs].sort());
    if (!isLibrary) return;
    const outsiders = readdirSync(join(project, "node_modules")).filter((other) => !/^(\.|@blockwise$)/.test(other));
    expect(outsiders).toEqual(installed.includes("@blockwise/proc") ? ["js-tokens"] : []);
  });

  for (const specifier of isLibrary ? specifiers : []) {
    test(`${specifier} compiles under node16, and runs as ESM and as CJS`, async () => {
      expect(compile(project, programFor(specifier), "node16")).toBe("");
      expect(await resultOf(project, "main.mjs")).toEqual(RESULTS[specifier]);
      expect(await resultOf(project, "main.cjs")).toEqual(RESULTS[specifier]);
    });

    test(`${specifier} compiles under bundler`, () => {
      expect(compile(project, programFor(specifier), "bundler")).toBe("");
    });
  }

  if (name === compiler.name) {
    test.each(["node16", "bundler"])("its types compile under %s, with no bundler installed", (resolution) => {
      expect(compile(project, programFor(name), resolution, ["main.mts"])).toBe("");
    });

    test("every entry loads, with no bundler installed", async () => {
      compile(project, programFor(name), "node16", ["main.mts"]);
      expect(await resultOf(project, "main.mjs", [])).toEqual(COMPILER_RESULT);
    });
  }

  if (name === cli.name) {
    const blockwise = (args, input) => run(project, [join(project, "node_modules/.bin/blockwise"), ...args], { input });

    test("runs a chain over standard input", async () => {
      expect(await blockwise(["lines.tally()"], "a\nb\na\n")).toBe("a\t2\nb\t1\n");
    });

    test("finds the libraries that it loads on demand", async () => {
      const legacy = Buffer.from('city;amount\n"Zürich";1,5\nSão Paulo;2,25\n', "latin1");
      const table = await blockwise(
        ["rows.map(r => ({ city: r.city, n: num(r.amount) }))", "--output", "table"],
        legacy,
      );
      expect(table).toMatch(/Zürich +1\.5\n/);
    });

    test("finds the compiler", async () => {
      expect(await blockwise([PAUSING])).toBe("1\n");
    });

    test("runs its demos", async () => {
      expect(await blockwise(["demo", "happy"])).toContain("findCycle");
    });
  }
});
