import { join } from "node:path";
import { libraryEntries, root } from "@blockwise/manual";

export interface Package {
  readonly name: string;
  readonly folder: string;
  /** The public entry points. */
  readonly specifiers: readonly string[];
  /** The other packages of the project that installing this one may bring. */
  readonly needs: readonly string[];
}

function describe(path: string, needs: readonly string[]): Package {
  const name = `@blockwise/${path.split("/")[1]}`;
  return {
    name,
    folder: join(root, path),
    specifiers: libraryEntries.filter(({ source }) => source.startsWith(`${path}/`)).map(({ specifier }) => specifier),
    needs: needs.map((other) => `@blockwise/${other}`),
  };
}

export const libraries = [
  describe("packages/values", []),
  describe("packages/control", ["values"]),
  describe("packages/proc", ["control", "values"]),
  describe("packages/enumerator", ["control", "values"]),
  describe("packages/combinators", ["control", "enumerator", "proc", "values"]),
];

export const BUNDLERS = ["esbuild", "rollup", "vite", "webpack"];

/** Unlike the libraries it is ESM only, needs Node, and has dependencies. */
export const compiler: Package = {
  ...describe("packages/compiler", ["control", "enumerator", "values"]),
  specifiers: ["@blockwise/compiler", ...[...BUNDLERS, "register"].map((entry) => `@blockwise/compiler/${entry}`)],
};

export const cli = describe("apps/cli", ["combinators", "compiler", "control", "enumerator", "proc", "values"]);

export const packages = [...libraries, compiler, cli];
