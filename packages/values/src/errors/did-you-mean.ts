/** The candidate closest to `name`, if any is close. Ruby's spellings (`each_slice`, `any?`) find their camelCase. */
export function didYouMean(name: string, candidates: Iterable<string>): string | undefined {
  const wanted = fold(name);
  let closest: string | undefined;
  let tooFar = Math.min(3, Math.max(1, Math.floor(wanted.length / 3))) + 1;
  for (const candidate of candidates) {
    const folded = fold(candidate);
    if (candidate === name || Math.abs(folded.length - wanted.length) >= tooFar) continue;
    const edits = editDistance(wanted, folded);
    if (edits < tooFar && edits < Math.max(wanted.length, folded.length)) {
      closest = candidate;
      tooFar = edits;
    }
  }
  return closest;
}

function fold(name: string): string {
  return name.replace(/_|[?!]$/g, "").toLowerCase();
}

/** How many insertions, deletions, replacements and swaps of neighbours turn `a` into `b`. */
function editDistance(a: string, b: string): number {
  let twoUp: number[] = [];
  let above = [...Array(b.length + 1).keys()];
  for (let i = 0; i < a.length; i++) {
    const row = [i + 1];
    for (let j = 0; j < b.length; j++) {
      const replace = (above[j] as number) + (a[i] === b[j] ? 0 : 1);
      const swap = a[i] === b[j - 1] && a[i - 1] === b[j] ? (twoUp[j - 1] as number) + 1 : replace;
      row.push(Math.min(replace, swap, (row[j] as number) + 1, (above[j + 1] as number) + 1));
    }
    twoUp = above;
    above = row;
  }
  return above[b.length] as number;
}
