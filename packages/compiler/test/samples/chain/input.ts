import { from } from "@blockwise/enumerator";

export function firstLongWords(words: string[]): string[] {
  return from(words)
    .lazy()
    .map((word) => word.trim())
    .select((word) => word.length > 5)
    .take(3)
    .toArray();
}
