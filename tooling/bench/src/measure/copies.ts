/** With the original these make five of everything, one more than V8 keeps track of at a shared call site. */
export const COPIES: readonly number[] = [1, 2, 3, 4];

export function copyName(path: string, copy: number): string {
  return path.replace(/\.js$/, `.copy-${copy}.js`);
}
