type Step = (total: number, x: number) => number;

// A call that goes to several functions stays a call. With one callee V8 inlines it, and no call is left to time.
export const STEPS: readonly Step[] = [(a, b) => a + b, (a, b) => a - b, (a, b) => a ^ b, (a, b) => a + 2 * b];
export const BODIES: readonly (() => number)[] = [() => 1, () => 2, () => 3, () => 4];
