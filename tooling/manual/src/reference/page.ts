import { posix } from "node:path";
import { anchorOf } from "../checking/links.ts";
import { entries } from "../repository.ts";
import type { Item } from "./items.ts";

const INTRODUCTION = `<!-- Made from the doc comments by \`npm run docs\`. Edit those, not this page. -->

# Ruby to TypeScript: every method by purpose

\`Enumerable#map\` is a method of every Enumerable, and \`Hash.withDefault\` a static one. Further names in a row are aliases.
A \`List#\` method from Ruby's Array is on every enumerator too, but for \`bsearch\`, which only ranges share.
The examples leave out their imports. In them, \`// =>\` shows a value as \`inspect\` writes it, and \`// throws\` names the error raised.`;

/** Folders come in the order that data flows: sources, operators, the rest, and last the engine and errors. */
const FOLDER_ORDER = [/\/sources\b/, /\/operators\b/, /^(?!.*\/(engine|errors)$)/, /$/];

export function referencePage(items: readonly Item[]): string {
  const contents = entries.map(({ specifier }) => `- [${specifier}](#${anchorOf(specifier)})`).join("\n");
  const chapters = entries.flatMap((entry) => {
    const own = items.filter((item) => item.entry === entry);
    const shown = own.filter(({ comment, aliasOf }) => comment?.sentence && !aliasOf);
    const folders = [...new Set(shown.map(folderOf))].sort((a, b) => rank(a) - rank(b));
    const sections = folders.map((folder) =>
      section(
        folder,
        shown.filter((item) => folderOf(item) === folder),
        own,
      ),
    );
    return [`## ${entry.specifier}`, ...sections];
  });
  return `${[INTRODUCTION, contents, ...chapters].join("\n\n")}\n`;
}

/** A file that lies beside the entry point is a purpose of its own. */
function folderOf({ file }: Item): string {
  const folder = posix.dirname(file);
  return folder.endsWith("/src") ? file.replace(/\.ts$/, "") : folder;
}

function rank(folder: string): number {
  return FOLDER_ORDER.findIndex((pattern) => pattern.test(folder));
}

function section(folder: string, shown: readonly Item[], all: readonly Item[]): string {
  const title = posix.basename(folder).replace(/^./, (letter) => letter.toUpperCase());
  const table = ["| Ruby | TypeScript | What it does |", "| --- | --- | --- |", ...shown.map((item) => row(item, all))];
  const examples = shown.flatMap(({ comment }) => comment?.examples.map(({ code }) => code) ?? []);
  const spaced = examples.map((code) => (code.includes("\n") ? `\n${code}\n` : code)).join("\n");
  const block = examples.length > 0 ? [`\`\`\`ts\n${spaced.replace(/\n{3,}/g, "\n\n").trim()}\n\`\`\``] : [];
  return [`### ${title}`, table.join("\n"), ...block].join("\n\n");
}

function row({ owner, name, comment }: Item, all: readonly Item[]): string {
  const aliases = all.filter((other) => other.owner === owner && other.aliasOf === name && other.name !== name);
  const names = [owner + name, ...aliases.map((alias) => alias.name)].map((text) => `\`${text}\``).join(", ");
  const cells = [comment?.ruby ? `\`${comment.ruby}\`` : "", names, comment?.sentence ?? ""];
  return `| ${cells.map((cell) => cell.replaceAll("|", "\\|")).join(" | ")} |`;
}
