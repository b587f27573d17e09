import type { AnyFunction, Nil } from "../guards.ts";

type AnyClass = abstract new (...args: never[]) => unknown;

/**
 * What values of type `T` can be matched against: a predicate, a class, a RegExp, a Set, a range, or a value to equal.
 * Ranges are covered by their `covers` method.
 */
export type Pattern<T> =
  | ((value: T) => unknown)
  | AnyClass
  // These two cannot be constructed, and their call signatures would leave a predicate's parameter untyped.
  | Pick<BigIntConstructor, "asIntN">
  | Pick<SymbolConstructor, "keyFor">
  | RegExp
  | ReadonlySet<unknown>
  | { covers(value: never): boolean }
  | (unknown extends T ? Literal : T)
  | Nil;

/** Stands in for `unknown`, which would swallow the union and leave a predicate's parameter untyped. */
export type Literal = string | number | bigint | boolean | symbol | object;

/** `T`, narrowed to the values that a pattern of type `P` can match. */
export type Matched<T, P> = P extends NumberConstructor
  ? Narrow<T, number>
  : P extends StringConstructor | RegExp
    ? Narrow<T, string>
    : P extends BooleanConstructor
      ? Narrow<T, boolean>
      : P extends BigIntConstructor
        ? Narrow<T, bigint>
        : P extends SymbolConstructor
          ? Narrow<T, symbol>
          : MatchedByFunction<T, P>;

type MatchedByFunction<T, P> = P extends ArrayConstructor
  ? Narrow<T, readonly unknown[], unknown[]>
  : P extends ObjectConstructor
    ? Narrow<T, object>
    : P extends FunctionConstructor
      ? Narrow<T, AnyFunction>
      : P extends abstract new (
            ...args: never[]
          ) => infer Instance
        ? Narrow<T, Instance>
        : // biome-ignore lint/suspicious/noExplicitAny: a guard's type must fit its parameter, and only `any` fits all
          P extends (value: any) => value is infer Guarded
          ? Narrow<T, Guarded>
          : T;

/** The members of `T` that are a `Wanted`; a member wider than that becomes `Found`. */
type Narrow<T, Wanted, Found = Wanted> = T extends Wanted ? T : Found extends T ? Found : never;
