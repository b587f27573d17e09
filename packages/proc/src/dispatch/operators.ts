import { compare, eql } from "@blockwise/values";
import { badArgument, isInstance } from "@blockwise/values/internal";

type Operation = (left: never, right: never) => unknown;

/** As in Ruby, every value has these. */
const UNIVERSAL = {
  "==": eql,
  "!=": (a: unknown, b: unknown) => !eql(a, b),
  "<=>": compare,
};

const ORDERING = {
  "<": (a: unknown, b: unknown) => compare(a, b) < 0,
  "<=": (a: unknown, b: unknown) => compare(a, b) <= 0,
  ">": (a: unknown, b: unknown) => compare(a, b) > 0,
  ">=": (a: unknown, b: unknown) => compare(a, b) >= 0,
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

export type Comparison = keyof typeof UNIVERSAL | keyof typeof ORDERING;
export type ArithmeticOperator = keyof typeof ARITHMETIC;

/** The operator called `name` as a method of `receiver`, if it has one. */
export function operatorOf(receiver: unknown, name: PropertyKey): ((other: unknown) => unknown) | undefined {
  const kind = kindOf(receiver);
  const isArithmetic = Object.hasOwn(ARITHMETIC, name);
  const operators = isArithmetic ? ARITHMETIC : Object.hasOwn(ORDERING, name) ? ORDERING : UNIVERSAL;
  if (!Object.hasOwn(operators, name)) return undefined;
  if (isArithmetic && !(name === "+" ? /number|bigint|string|array/ : /number|bigint/).test(kind)) return undefined;
  if (operators === ORDERING && !isComparable(receiver)) return undefined;
  const operate = operators[name as never] as Operation;
  return function (this: unknown, other) {
    // JavaScript would make "12" of 1 + "2", and NaN of 1 + undefined.
    if (isArithmetic && kindOf(other) !== kind) throw badArgument(name as string, `another ${kind}`, other);
    return operate(this as never, other as never);
  };
}

/** What includes Comparable in Ruby, as an array does not. */
function isComparable(value: unknown): boolean {
  if (/number|bigint|string/.test(typeof value) || isInstance(value, Date)) return true;
  return typeof (value as { compareTo?: unknown } | undefined)?.compareTo === "function";
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? "array" : typeof value;
}
