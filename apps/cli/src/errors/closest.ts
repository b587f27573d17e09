import { closestMatch } from "leven";

/** The name that `wrong` is likely a slip for, if any is near enough. */
export function closest(wrong: string, names: readonly string[]): string | undefined {
  const sorted = (name: string): string => [...name.toLowerCase()].sort().join("");
  const others = names.filter((name) => name !== wrong);
  return (
    others.find((name) => sorted(name) === sorted(wrong)) ??
    closestMatch(wrong, others, { maxDistance: wrong.length > 5 ? 2 : 1 })
  );
}
