import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { read } from "@blockwise/manual";
import ts from "typescript";
import { run } from "./shell.ts";

/** What the program for each entry point, in `programs/`, must give. */
export const RESULTS: Record<string, unknown> = {
  "@blockwise/values": [true, -1, "north", '[1, nil, "ba"]'],
  "@blockwise/control": [7, 3, "UncaughtThrowError"],
  "@blockwise/proc": [-2, 6, ["A"], "NoMethodError"],
  "@blockwise/enumerator": [[["a", 2]], [4, 16], 6, 5000050000],
  "@blockwise/enumerator/async": ["AB", "C"],
  "@blockwise/combinators": [6, "4", ["a1", "a2"]],
};

export const COMPILER_RESULT = [["chain"], "blockwise", "blockwise", "blockwise", "function"];

/** An expression for the command, which gives 1 only if its producer pauses. */
export const PAUSING = "let n = 0; enumerator((y) => loop(() => y.yield(++n))).next(); n";

export function programFor(specifier: string): string {
  return read(`tooling/release/programs/${specifier.split("/").at(-1)}.ts`);
}

const RESOLUTIONS = {
  node16: { module: ts.ModuleKind.Node16, moduleResolution: ts.ModuleResolutionKind.Node16 },
  bundler: { module: ts.ModuleKind.Preserve, moduleResolution: ts.ModuleResolutionKind.Bundler, noEmit: true },
};

/** Compiles a program as both ESM and CJS, strictly and with the packages' declarations checked; gives the errors. */
export function compile(
  project: string,
  source: string,
  resolution: keyof typeof RESOLUTIONS,
  names = ["main.mts", "main.cts"],
): string {
  const files = names.map((name) => join(project, name));
  for (const file of files) writeFileSync(file, source);
  const program = ts.createProgram(files, {
    ...RESOLUTIONS[resolution],
    strict: true,
    declaration: true,
    skipLibCheck: false,
    skipDefaultLibCheck: true,
    target: ts.ScriptTarget.ES2022,
    // Only the async entry, which takes an AbortSignal, asks for more than the language.
    lib: source.includes('/async"') ? ["lib.es2022.d.ts", "lib.dom.d.ts"] : ["lib.es2022.d.ts"],
    types: [],
  });
  return ts.formatDiagnostics([...ts.getPreEmitDiagnostics(program), ...program.emit().diagnostics], {
    getCanonicalFileName: (name) => name,
    getCurrentDirectory: () => project,
    getNewLine: () => "\n",
  });
}

/** Keeps Node from loading ESM with `require`, which its early 20s cannot. */
const EARLY_NODE = process.allowedNodeEnvironmentFlags.has("--experimental-require-module")
  ? ["--no-experimental-require-module"]
  : [];

/** The `result` that a module exports. */
export async function resultOf(project: string, file: string, flags = EARLY_NODE): Promise<unknown> {
  const script = `import("./${file}").then(async ({ result }) => console.log(JSON.stringify(await result)))`;
  return JSON.parse(await run(project, [process.execPath, ...flags, "-e", script]));
}
