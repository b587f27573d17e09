import { badArgument, comparePrimitives } from "@blockwise/values/internal";

// Numbers, bigints and strings have operators. For other values there are `eql` and `compare`, which would add a
// quarter to this package's size.

type Operation = (left: never, right: never) => unknown;

function order(a: unknown, b: unknown): number {
  const found = comparePrimitives(a, b);
  if (found === undefined) throw badArgument("<=>", `another ${kindOf(a)}`, b);
  return found;
}

const COMPARISONS = {
  "==": (a: unknown, b: unknown) => comparePrimitives(a, b) === 0,
  "!=": (a: unknown, b: unknown) => comparePrimitives(a, b) !== 0,
  "<=>": order,
  "<": (a: unknown, b: unknown) => order(a, b) < 0,
  "<=": (a: unknown, b: unknown) => order(a, b) <= 0,
  ">": (a: unknown, b: unknown) => order(a, b) > 0,
  ">=": (a: unknown, b: unknown) => order(a, b) >= 0,
};

// Each of these works on bigints as it does on numbers.
const ARITHMETIC = {
  "+": (a: number, b: number) => (Array.isArray(a) ? a.concat(b) : a + b),
  "-": (a: number, b: number) => a - b,
  "*": (a: number, b: number) => a * b,
  "/": (a: number, b: number) => a / b,
  // Ruby's remainder has the sign of the divisor.
  "%": (a: number, b: number) => (a % b && a < 0 !== b < 0 ? (a % b) + b : a % b),
  "**": (a: number, b: number) => a ** b,
};

export type Comparison = keyof typeof COMPARISONS;
export type ArithmeticOperator = keyof typeof ARITHMETIC;

/** The operator called `name` as a method of `receiver`, if it has one. */
export function operatorOf(receiver: unknown, name: PropertyKey): ((other: unknown) => unknown) | undefined {
  const kind = kindOf(receiver);
  const isArithmetic = Object.hasOwn(ARITHMETIC, name);
  const operate = (isArithmetic ? ARITHMETIC : COMPARISONS)[name as never] as Operation;
  const kinds = name === "+" ? /number|bigint|string|array/ : isArithmetic ? /number|bigint/ : /number|bigint|string/;
  if (!kinds.test(kind) || !(isArithmetic || Object.hasOwn(COMPARISONS, name))) return undefined;
  return function (this: unknown, other) {
    // JavaScript would make "12" of 1 + "2", and NaN of 1 + undefined.
    if (isArithmetic && kindOf(other) !== kind) throw badArgument(name as string, `another ${kind}`, other);
    return operate(this as never, other as never);
  };
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? "array" : typeof value;
}
