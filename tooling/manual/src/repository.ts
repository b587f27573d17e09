import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join, posix } from "node:path";
import { fileURLToPath } from "node:url";

export const root = fileURLToPath(new URL("../../../", import.meta.url));

/** A line of a file, whose path is relative to the repository's root. */
export interface Place {
  readonly file: string;
  readonly line: number;
}

/** A public entry point of a package. */
export interface Entry {
  readonly specifier: string;
  readonly source: string;
}

export function read(file: string): string {
  return readFileSync(join(root, file), "utf8").replaceAll("\r\n", "\n");
}

export function fault({ file, line }: Place, message: string): string {
  return `${file}:${line}: ${message}`;
}

function filesIn(folder: string, recursive = false): string[] {
  const names = readdirSync(join(root, folder), { recursive, encoding: "utf8" });
  return names.map((name) => posix.join(folder, name.replaceAll("\\", "/"))).sort();
}

function existing(files: string[]): string[] {
  return files.filter((file) => existsSync(join(root, file)));
}

const packageFolders = [...filesIn("packages"), ...filesIn("apps")];

export const REFERENCE = "docs/reference.md";

export const pages = existing([
  "README.md",
  "CONTRIBUTING.md",
  ...filesIn("docs").filter((file) => file.endsWith(".md")),
  ...packageFolders.map((folder) => `${folder}/README.md`),
]);

export const sources = existing(packageFolders.map((folder) => `${folder}/src`))
  .flatMap((folder) => filesIn(folder, true))
  .filter((file) => /(?<!\.test|\.test-d)\.ts$/.test(file));

const paths: Record<string, [string]> = JSON.parse(read("tsconfig.base.json")).compilerOptions.paths;

export const entries: Entry[] = Object.entries(paths)
  .filter(([specifier]) => !/\/(internal|compiled)$/.test(specifier))
  .map(([specifier, [source]]) => ({ specifier, source: posix.normalize(source) }));

/** Without the compiler's, which needs Node. */
export const libraryEntries = entries.filter(({ source }) => !source.startsWith("packages/compiler/"));
