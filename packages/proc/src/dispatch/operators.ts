import { compare, eql } from "@blockwise/values";
import { badArgument } from "@blockwise/values/internal";

type Operation = (left: never, right: never) => unknown;

const GENERAL = {
  "==": (a: unknown, b: unknown) => eql(a, b),
  "!=": (a: unknown, b: unknown) => !eql(a, b),
  "<=>": (a: unknown, b: unknown) => compare(a, b),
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

export type GeneralOperator = keyof typeof GENERAL;
export type ArithmeticOperator = keyof typeof ARITHMETIC;

/** The operator called `name` as a method of `receiver`, if it has one. */
export function operatorOf(receiver: unknown, name: PropertyKey): ((other: unknown) => unknown) | undefined {
  const kind = kindOf(receiver);
  const isArithmetic =
    Object.hasOwn(ARITHMETIC, name) &&
    (kind === "number" || kind === "bigint" || (name === "+" && (kind === "string" || kind === "array")));
  if (!isArithmetic && !Object.hasOwn(GENERAL, name)) return undefined;
  const operate: Operation = isArithmetic ? ARITHMETIC[name as ArithmeticOperator] : GENERAL[name as GeneralOperator];
  return function (this: unknown, other) {
    // JavaScript would make "12" of 1 + "2", and NaN of 1 + undefined.
    if (isArithmetic && kindOf(other) !== kind) throw badArgument(name as string, `another ${kind}`, other);
    return operate(this as never, other as never);
  };
}

function kindOf(value: unknown): string {
  return Array.isArray(value) ? "array" : typeof value;
}
