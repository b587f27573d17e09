import type { Parameter } from "../signatures/signature.ts";
import type { Curried, FirstArguments } from "./curry-types.ts";

/** A function whose arguments are only known at run time. */
export type Callable = (...args: unknown[]) => unknown;

export type ArgumentsOf<F> = F extends (...args: infer A) => unknown ? A : never;
export type ResultOf<F> = F extends (...args: never) => infer R ? R : never;

/** What procs, lambdas and methods have in common. */
export interface ProcMembers<A extends unknown[], R> {
  /**
   * The number of required arguments, or `-n - 1` when there are `n` and more may follow.
   * @ruby arity
   * @example
   * lambda((a: number, b = 1) => a + b).arity; // => -2
   */
  readonly arity: number;
  /**
   * The kind and name of each parameter.
   * @ruby parameters
   * @example
   * lambda((a: number, ...more: number[]) => a).parameters; // => [["req", "a"], ["rest", "more"]]
   */
  readonly parameters: readonly Parameter[];
  /**
   * Whether it checks its arguments as a lambda does.
   * @ruby lambda?
   * @example
   * proc(() => 1).isLambda; // => false
   */
  readonly isLambda: boolean;
  /**
   * Collects arguments over several calls, and runs once it has the required ones, or `arity` of them.
   * @ruby curry
   * @example
   * lambda((a: number, b: number, c: number) => a + b + c).curry()(1)(2, 3); // => 6
   * lambda((...words: string[]) => words.join("-")).curry(2)("a")("b"); // => "a-b"
   */
  curry(): Curried<A, R>;
  curry<N extends number>(arity: N): Curried<FirstArguments<A, N>, R>;
  /**
   * Calls this, then `next` with its result.
   * @ruby >>
   * @example
   * lambda((a: number, b: number) => a + b).andThen((sum) => sum * sum)(1, 2); // => 9
   */
  andThen<Next>(next: (result: R) => Next): Lambda<(...args: A) => Next>;
  /**
   * Calls `first`, then this with its result.
   * @ruby <<
   * @example
   * lambda((n: number) => n * n).compose((text: string) => text.length)("abc"); // => 9
   */
  compose<B extends unknown[]>(first: (...args: B) => A[0]): Lambda<(...args: B) => R>;
}

/** The function `F`, with a lambda's members. */
export type Lambda<F> = F & ProcMembers<ArgumentsOf<F>, ResultOf<F>>;

/** A block over the arguments `A`: it may be given fewer, more, or one array of them. */
export interface Proc<A extends unknown[], R> extends Omit<ProcMembers<A, R>, "andThen" | "compose"> {
  (...args: Loose<A> | Spread<A>): R;
  andThen<Next>(next: (result: R) => Next): Proc<A, Next>;
  compose<B extends unknown[]>(first: (...args: B) => A[0] | Spread<A>[0]): Lambda<(...args: B) => R>;
}

type Loose<A extends unknown[]> = A extends unknown
  ? number extends A["length"]
    ? Partial<A>
    : [...Partial<A>, ...unknown[]]
  : never;

/** Only a proc with several parameters spreads a lone array. */
type Spread<A extends unknown[]> = A extends unknown
  ? "0" extends keyof A
    ? Required<A>["length"] extends 1
      ? never
      : [Readonly<Loose<A>> | readonly Common<A>[]]
    : never
  : never;

/** An array of unknown order may be spread only if its elements suit every parameter. */
type Common<A extends unknown[]> = { [I in keyof A]-?: (value: A[I]) => void }[number] extends (value: infer T) => void
  ? T
  : never;
