import MagicString, { SourceMap as EncodedMap } from "magic-string";
import { Lines, lastAtMost } from "../parse/lines.ts";
import type { Tree } from "../parse/tree.ts";
import { type Copy, type Edit, inOrder } from "./edits.ts";

export interface SourceMap {
  version: number;
  sources: string[];
  sourcesContent: string[];
  names: string[];
  mappings: string;
}

/** The source with its copies in place, since an editor can keep each part of its text only once. */
class Expansion {
  text = "";
  /** Edits of `text`, in order. */
  readonly edits: Omit<Edit, "rank">[] = [];
  /** Where each run of source begins, here and in the source. */
  private readonly starts: number[] = [];
  private readonly origins: number[] = [];

  constructor(private readonly code: string) {}

  add({ start, end, edits }: Copy): void {
    let from = start;
    const addUpTo = (to: number): void => {
      this.starts.push(this.text.length);
      this.origins.push(from);
      this.text += this.code.slice(from, to);
      from = to;
    };
    for (const edit of inOrder(edits)) {
      const shift = this.text.length - from;
      this.edits.push({ start: edit.start + shift, end: edit.end + shift, text: edit.text });
      if (!edit.copy) continue;
      addUpTo(edit.end);
      this.add(edit.copy);
    }
    addUpTo(end);
  }

  originOf(offset: number): number {
    const run = lastAtMost(this.starts, offset);
    return (this.origins[run] as number) + offset - (this.starts[run] as number);
  }
}

export function render(
  { code, filename, lines }: Tree,
  edits: readonly Edit[],
  ending: string,
): { code: string; map: SourceMap } {
  const expansion = new Expansion(code);
  expansion.add({ start: 0, end: code.length, edits });
  const editor = new MagicString(expansion.text);
  for (const { start, end, text } of expansion.edits) {
    if (start === end) editor.appendLeft(start, text);
    else editor.update(start, end, text);
  }
  editor.append(ending);

  const decoded = editor.generateDecodedMap({ hires: "boundary" });
  if (expansion.text.length > code.length) {
    const { starts } = new Lines(expansion.text);
    for (const segments of decoded.mappings as [number, number, number, number][][]) {
      for (const segment of segments) {
        const place = lines.locate(expansion.originOf((starts[segment[2]] as number) + segment[3]));
        segment[2] = place[0];
        segment[3] = place[1];
      }
    }
  }
  const { mappings } = new EncodedMap(decoded);
  return {
    code: editor.toString(),
    map: { version: 3, sources: [filename], sourcesContent: [code], names: [], mappings },
  };
}
