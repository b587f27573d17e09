/** Two or three digits, which is all that a timing can vouch for. */
export function figure(value: number): string {
  return value >= 9.95 ? Math.round(value).toLocaleString("en-US") : value.toFixed(value >= 0.995 ? 1 : 2);
}

export function duration(ms: number): string {
  if (ms < 0.001) return `${figure(ms * 1e6)} ns`;
  return ms < 1 ? `${figure(ms * 1e3)} µs` : `${figure(ms)} ms`;
}
