import type { ArithmeticOperator, Comparison } from "./operators.ts";

export type Operator = ArithmeticOperator | Comparison;

/** The values that have the operator `K`. */
export type Operand<K> = K extends "+"
  ? number | bigint | string | readonly unknown[]
  : K extends ArithmeticOperator
    ? number | bigint
    : K extends "==" | "!=" | "<=>"
      ? unknown
      : number | bigint | string | Date | { compareTo(other: never): unknown };

/** The names that a `T` responds to. TypeScript first tries an object literal with methods as `unknown`. */
export type NameOf<T> = unknown extends T
  ? PropertyKey
  : keyof T | { [K in Operator]: [T] extends [Operand<K>] ? K : never }[Operator];

/** What answers `K`, as a function: a property takes no argument and an operator one. */
export type MemberOf<T, K> = unknown extends T
  ? (...args: unknown[]) => unknown
  : K extends keyof T
    ? T[K] extends (...args: never) => unknown
      ? T[K]
      : () => T[K]
    : (other: K extends "==" | "!=" ? unknown : Widened<T>) => Outcome<T, K>;

/** What sending `K` to a `T` returns. */
export type Reply<T, K> = T extends unknown ? (K extends keyof T ? Returned<T[K]> : Outcome<T, K>) : never;

/** The argument lists that `F` accepts, through its last four overloads. */
export type Accepted<F> = Overloads<F>[0];

/** What `F` returns for the arguments `A`. */
export type ReplyTo<F, A> =
  Overloads<F> extends infer Each
    ? Each extends [infer Parameters, infer Result]
      ? A extends Parameters
        ? Result
        : never
      : never
    : never;

type Overloads<F> = F extends {
  (...args: infer A1): infer R1;
  (...args: infer A2): infer R2;
  (...args: infer A3): infer R3;
  (...args: infer A4): infer R4;
}
  ? [A1, R1] | [A2, R2] | [A3, R3] | [A4, R4]
  : never;

type Returned<Member> = Member extends (...args: never) => infer R ? R : Member;
type Outcome<T, K> = K extends ArithmeticOperator ? Widened<T> : K extends "<=>" ? number : boolean;

/** `1 + 1` is a number, not a `1`. */
export type Widened<T> = T extends number
  ? number
  : T extends bigint
    ? bigint
    : T extends string
      ? string
      : T extends readonly (infer Element)[]
        ? Element[]
        : T;
