import { VERSION } from "@blockwise/enumerator/compiled";
import type { ImportDeclaration } from "oxc-parser";
import type { Tree } from "../parse/tree.ts";
import { Edits } from "./edits.ts";
import { render, type SourceMap } from "./render.ts";

/** The module being written: the user's code with edits, what it imports for them, and loops at its end. */
export class Module {
  readonly edits: Edits;
  /** The namespace of what compiled code calls. */
  readonly runtime: string;
  /** The loops printed so far, by all that their text depends on. */
  readonly loops = new Map<string, string>();
  private libraryName: string | undefined = undefined;
  private readonly functions: string[] = [];
  private readonly counts = new Map<string, number>();
  private readonly taken: Set<string>;

  constructor(readonly tree: Tree) {
    this.edits = new Edits(tree.code);
    this.taken = new Set(tree.names);
    this.runtime = this.freshName("blockwise");
  }

  /** The namespace of the classes, which is imported only if it is asked for. */
  get library(): string {
    this.libraryName ??= this.freshName("library");
    return this.libraryName;
  }

  freshName(wanted: string): string {
    let count = this.counts.get(wanted) ?? 1;
    while (this.taken.has(count > 1 ? wanted + count : wanted)) count++;
    const name = count > 1 ? wanted + count : wanted;
    this.counts.set(wanted, count + 1);
    this.taken.add(name);
    return name;
  }

  /** Declares a function at the end, where it moves no line of the user's. */
  declare(text: string): void {
    this.functions.push(indented(text));
  }

  finish(): { code: string; map: SourceMap } {
    const anchor = this.tree.imports.anchor as ImportDeclaration;
    const { value: from } = anchor.source;
    const preamble = [
      `import * as ${this.runtime} from "${from}/compiled"; `,
      this.libraryName ? `import * as ${this.libraryName} from "${from}"; ` : "",
      from.endsWith("enumerator") ? `${this.runtime}.expectVersion(${JSON.stringify(VERSION)}); ` : "",
    ];
    this.edits.rewrite(anchor, preamble.join(""), anchor);
    const ending = this.functions.map((text) => `\n${this.withGlobals(text)}\n`).join("");
    return render(this.tree, this.edits.all, ending && !this.tree.code.endsWith("\n") ? `\n${ending}` : ending);
  }

  /** The module may have an `Array` or a `Math` of its own. */
  private withGlobals(text: string): string {
    const isShadowed = (name: string): boolean => this.tree.declared.has(name);
    if (!isShadowed("Array") && !isShadowed("Math")) return text;
    return text.replace(/"(?:[^"\\]|\\.)*"|(?<![\w.])(?:Array|Math)\b/g, (name) =>
      isShadowed(name) ? `globalThis.${name}` : name,
    );
  }
}

function indented(text: string): string {
  let depth = 0;
  const indent = (line: string): string => {
    if (line.startsWith("}")) depth--;
    const result = "  ".repeat(depth) + line;
    if (line.endsWith("{")) depth++;
    return result;
  };
  return text.split("\n").map(indent).join("\n");
}
