import { readdirSync, readFileSync } from "node:fs";
import { posix } from "node:path";
import { expect, test } from "vitest";

/** In the order that data flows. At run time a file imports only from its own layer and those before it. */
const LAYERS = [
  "engine",
  "engine/jit",
  "engine/running",
  "engine/observing",
  "sources",
  "operators",
  "collections",
  "async/sources",
  "async/running",
  "async/concurrency",
  "async",
  "async/creating",
  "async/install.ts",
  "compiled",
  ".",
];

const source = new URL("../src/", import.meta.url);

const files = readdirSync(source, { recursive: true, encoding: "utf8" })
  .map((file) => file.replaceAll("\\", "/"))
  .filter((file) => file.endsWith(".ts") && !file.includes(".test"));

function layerOf(file) {
  for (let path = file; path !== "."; path = posix.dirname(path)) {
    if (LAYERS.includes(path)) return LAYERS.indexOf(path);
  }
  return file.includes("/") ? -1 : LAYERS.length - 1;
}

function runTimeImports(file) {
  const text = readFileSync(new URL(file, source), "utf8");
  const paths = [...text.matchAll(/^(?:import|export) (?!type )(?:[^;"]* from )?"(\.[^"]+)";/gm)];
  return paths.map(([, path]) => posix.join(posix.dirname(file), path));
}

test("every folder has its place among the layers", () => {
  expect(files.filter((file) => layerOf(file) < 0)).toEqual([]);
});

test("run-time imports point one way", () => {
  const imports = files.flatMap((file) => runTimeImports(file).map((imported) => [file, imported]));
  expect(imports.length).toBeGreaterThan(files.length);
  expect(imports.filter(([file, imported]) => layerOf(imported) > layerOf(file))).toEqual([]);
});
