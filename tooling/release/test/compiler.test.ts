// The compiler in real bundlers, a browser, a test runner and Node's loader, on the installed tarballs.
import { cpSync, existsSync, readFileSync, writeFileSync } from "node:fs";
import { extname, join } from "node:path";
import { gzipSync } from "node:zlib";
import { root } from "@blockwise/manual";
import { transformSync } from "esbuild";
import { describe, expect, test } from "vitest";
import { nodeBinary } from "../../scripts/binaries.mjs";
import { APP, APP_RESULT } from "../src/app.ts";
import { launchChromium } from "../src/browser.ts";
import { resultOf } from "../src/consumer.ts";
import { BUNDLERS, compiler } from "../src/packages.ts";
import { installPackage, pack } from "../src/project.ts";
import { whileServing } from "../src/server.ts";
import { run, scratchFolder } from "../src/shell.ts";

const TOOLS = [
  "esbuild@0.28.2",
  "vite@8.4.4",
  "vitest@4.1.12",
  "rollup@4.71.1",
  "rollup-plugin-esbuild@6.2.1",
  "@rollup/plugin-node-resolve@16.1.0",
  "webpack@5.114.1",
  "esbuild-loader@4.5.0",
  "@types/node@20",
];

const scratch = scratchFolder();
const project = await installPackage(scratch, compiler.name, await pack(scratch), TOOLS);
cpSync(join(root, APP), project, { recursive: true });

const write = (file, text) => writeFileSync(join(project, file), text);
const textOf = (file) => readFileSync(join(project, file), "utf8");
const tool = (name, ...args) => run(project, [join(project, "node_modules/.bin", name), ...args]);
const node = (script) => run(project, [process.execPath, "--input-type=module", "-e", script]);

/** The bundle that esbuild makes of a module, and what the plugin prints. */
async function bundled(source, options = {}) {
  write("entry.ts", source);
  const printed = await node(`import blockwise from "@blockwise/compiler/esbuild";
    import { build } from "esbuild";
    console.warn = console.log;
    const plugins = [blockwise(${JSON.stringify(options)})];
    await build({ entryPoints: ["entry.ts"], bundle: true, minify: true, format: "esm", outfile: "entry.js", plugins });`);
  return { printed, bundle: textOf("entry.js") };
}

const BUILDS = {
  esbuild: () => node('import "./esbuild.config.js";'),
  rollup: () => tool("rollup", "--config"),
  vite: () =>
    node(`import { build } from "vite";
      await build({ build: { outDir: "vite", lib: { entry: "app.ts", formats: ["es"], fileName: "app" } } });`),
  webpack: () =>
    node(`import webpack from "webpack";
      import config from "./webpack.config.js";
      webpack(config, (error, stats) => {
        if (error || stats.hasErrors() || stats.hasWarnings()) throw error ?? new Error(stats.toString());
      });`),
};

test.each(BUNDLERS)("the app works as %s builds it", async (bundler) => {
  await BUILDS[bundler]();
  expect(await resultOf(project, `${bundler}/app.js`)).toEqual(APP_RESULT);
});

test("all three kinds of site in the app are compiled", async () => {
  const sites = await node(`import { compile } from "@blockwise/compiler";
    const { sites } = compile(${JSON.stringify(textOf("app.ts"))}, { filename: "app.ts" });
    console.log(JSON.stringify(sites.filter((site) => site.compiled).map((site) => site.kind)));`);
  expect(new Set(JSON.parse(sites))).toEqual(new Set(["chain", "producer", "exit"]));
});

test("each plugin has a type that its bundler takes", async () => {
  const tsc = join(root, "tooling/release/node_modules/typescript/bin/tsc");
  const flags = ["--noEmit", "--strict", "--allowJs", "--checkJs", "--skipLibCheck", "--module", "nodenext"];
  const configs = BUNDLERS.map((bundler) => `${bundler}.config.js`);
  expect(await run(project, [process.execPath, tsc, ...flags, ...configs])).toBe("");
});

test("Vite's page runs in Chromium under a strict policy, and breaks it nowhere", async ({ onTestFinished }) => {
  await tool("vite", "build");
  const browser = await launchChromium();
  onTestFinished(() => browser.close());
  const report = await whileServing(
    ({ url }, response) => {
      const file = join("dist", url === "/" ? "index.html" : new URL(url, "file:").pathname);
      const isThere = existsSync(join(project, file));
      response.writeHead(isThere ? 200 : 404, {
        "content-type": extname(file) === ".js" ? "text/javascript" : "text/html",
        "content-security-policy": "default-src 'none'; script-src 'self'; img-src 'self'",
      });
      response.end(isThere ? textOf(file) : "");
    },
    async (url) => {
      const page = await browser.newPage();
      page.on("pageerror", (error) => console.error(error));
      await page.goto(url);
      return page.locator("output").textContent({ timeout: 30_000 });
    },
  );
  expect(JSON.parse(report)).toEqual({ result: APP_RESULT, violations: ["inline"] });
});

test("the plugin works under Vitest", async () => {
  write(
    "app.test.ts",
    `import { result } from "./app.ts"; test("app", () => expect(result).toEqual(${JSON.stringify(APP_RESULT)}));`,
  );
  expect(await tool("vitest", "run", "--globals")).toMatch(/Tests +1 passed/);
});

test("explain prints the sites that are left alone, and no other", async () => {
  const source = `import { enumerator, from } from "@blockwise/enumerator";
export const sum = from([1]).sum();
export const kept = enumerator((y) => console.log(y));`;
  const { printed } = await bundled(source, { explain: true });
  expect(printed).toMatch(/^.*entry\.ts:3:21: producer left alone: its yielder escapes.*\n$/);
  expect((await bundled(source)).printed).toBe("");
  await expect(bundled(source, { explian: true })).rejects.toThrow("there is no option explian, only explain");
});

test("one chain, minified and gzipped, takes at most 3 KB and none of the classes", async () => {
  const { bundle } = await bundled(`import { from } from "@blockwise/enumerator";
    export const total = (xs: number[]) => from(xs).select((x) => x > 1).map((x) => x * 2).sum();
    export const result = total([1, 2, 3]);`);
  const bytes = gzipSync(bundle, { level: 9 }).length;
  console.log(`a compiled chain: ${bytes} of ${3 * 1024} bytes`);
  expect(await resultOf(project, "entry.js")).toBe(10);
  expect(bundle).not.toMatch(/\bpeek\b|\beachCons\b|new Function/);
  expect(bytes).toBeLessThanOrEqual(3 * 1024);
});

describe.each([20, 24])("the loader on Node %i", (major) => {
  const load = (...args) => run(project, [nodeBinary(major), "--import", "@blockwise/compiler/register", ...args]);
  // Node 20 cannot strip types.
  const extension = major === 20 ? "mjs" : "ts";

  test("runs the app", async () => {
    write("app.mjs", transformSync(textOf("app.ts"), { loader: "ts" }).code);
    write("show.mjs", `import { result } from "./app.${extension}"; console.log(JSON.stringify(result));`);
    expect(JSON.parse(await load("show.mjs"))).toEqual(APP_RESULT);
  });

  test("gives stack traces at the user's lines", async () => {
    write(
      `failing.${extension}`,
      `import { enumerator, from } from "@blockwise/enumerator";
      const show = (body) => { try { body(); } catch ({ stack }) { console.log(stack.split("\\n")[1]); } };
      const machine = enumerator((y) => {
        y.yield(1);
        throw new Error("in a twin");
      });
      machine.next();
      show(() => machine.next());
      show(() => from([1]).map((n) => {
        throw new Error("in a block, below a twin");
      }).sum());`,
    );
    expect((await load(`failing.${extension}`)).match(/(?<=failing\.\w+:)\d+/g)).toEqual(["5", "10"]);
  });
});
