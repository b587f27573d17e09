/** The megabytes of heap that survive a full collection. Needs `--expose-gc`. */
export function liveMegabytes(): number {
  (globalThis.gc as () => void)();
  return process.memoryUsage().heapUsed / 1e6;
}
