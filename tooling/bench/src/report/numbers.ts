export function count(value: number): string {
  return value.toLocaleString("en-US");
}

/** Two or three digits, which is all that a timing can vouch for. */
export function figure(value: number): string {
  return value >= 100 ? count(Math.round(value)) : value.toFixed(value >= 10 ? 1 : 2);
}

export function placeOf({ node, size }: { node: number; size: number }): string {
  return `Node ${node}, ${count(size)} elements`;
}
