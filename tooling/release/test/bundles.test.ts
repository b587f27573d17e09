import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { libraryEntries } from "@blockwise/manual";
import * as esbuild from "esbuild";
import * as vite from "vite";
import { describe, expect, test } from "vitest";
import { programFor, RESULTS, resultOf } from "../src/consumer.ts";
import { installLibraries } from "../src/project.ts";
import { run, scratchFolder } from "../src/shell.ts";

const KB = 1024;
const project = await installLibraries(scratchFolder());

async function withEsbuild(contents) {
  const stdin = { contents, resolveDir: project, loader: "ts" };
  const options = { bundle: true, minify: true, format: "esm", target: "es2022", write: false, logLevel: "error" };
  return (await esbuild.build({ stdin, ...options })).outputFiles[0].text;
}

async function withVite(contents) {
  const entry = join(project, "entry.ts");
  writeFileSync(entry, contents);
  const build = { lib: { entry, formats: ["es"] }, write: false };
  const [{ output }] = await vite.build({ root: project, configFile: false, logLevel: "error", build });
  return output[0].code;
}

describe("minified and gzipped, with dependencies", () => {
  test.each([
    ["catchTag and throwTag", 1.5, 'export { catchTag, throwTag } from "@blockwise/control";'],
    ["proc", 9.5, 'export * from "@blockwise/proc";'],
    ["from", 28.25, 'export { from } from "@blockwise/enumerator";'],
    ["the synchronous enumerator", 33.25, 'export * from "@blockwise/enumerator";'],
  ])("%s: at most %f KB", async (name, budget, source) => {
    const bytes = gzipSync(await withEsbuild(source), { level: 9 }).length;
    console.log(`${name}: ${bytes} of ${budget * KB} bytes`);
    expect(bytes).toBeLessThanOrEqual(budget * KB);
  });
});

describe.each([withEsbuild, withVite].map((bundle) => [bundle.name, bundle]))("tree-shaken %s", (_, bundle) => {
  async function resultOfBundled(source) {
    writeFileSync(join(project, "bundle.js"), await bundle(source));
    return resultOf(project, "bundle.js");
  }

  test.each(libraryEntries)("a program that uses $specifier works", async ({ specifier }) => {
    expect(await resultOfBundled(programFor(specifier))).toEqual(RESULTS[specifier]);
  });

  // V8 never finishes optimising code that constructs a class in dictionary mode, which is what renaming one causes.
  test("its classes stay in V8's fast mode", async () => {
    writeFileSync(
      join(project, "classes.js"),
      await bundle('export { Hash, Lazy, List } from "@blockwise/enumerator";'),
    );
    const script =
      'import("./classes.js").then((all) => console.log(Object.values(all).every((c) => %HasFastProperties(c))))';
    expect(await run(project, [process.execPath, "--allow-natives-syntax", "-e", script])).toContain("true");
  });

  test.each([
    ["times", "times(4)"],
    ["Hash", "new Hash([[1, 2]])"],
    ["withEnumerable", "new (withEnumerable(class { each(block) { block(1); } }))()"],
  ])("%s, imported alone, has its methods", async (name, source) => {
    const program = `import { ${name} } from "@blockwise/enumerator"; export const result = ${source}.lazy().take(1).count();`;
    expect(await resultOfBundled(program)).toBe(1);
  });
});

describe("the synchronous entry loads none of the async code", () => {
  const ASYNC_SOURCE = "../src/async/";

  /** The sources, as their maps name them, of the files that Node loads for a specifier. */
  async function sourcesLoadedBy(load, specifier) {
    const script = `
      const session = new (require("node:inspector").Session)();
      session.connect();
      session.on("Debugger.scriptParsed", ({ params }) => console.log(params.url));
      session.post("Debugger.enable");
      ${load}("${specifier}");`;
    const loaded = (await run(project, [process.execPath, "-e", script])).match(/^file:.*\/@blockwise\/.*/gm);
    return loaded.flatMap((url) => JSON.parse(readFileSync(new URL(`${url}.map`), "utf8")).sources).join("\n");
  }

  test.each(["import", "require"])("by %s", async (load) => {
    expect(await sourcesLoadedBy(load, "@blockwise/enumerator/async")).toContain(ASYNC_SOURCE);
    expect(await sourcesLoadedBy(load, "@blockwise/enumerator")).not.toContain(ASYNC_SOURCE);
  });
});
