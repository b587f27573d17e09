import type { ProcMembers } from "./types.ts";

/** A function that takes the arguments `A` one or several at a time, and returns `R` once it has the required ones. */
export type Curried<A extends unknown[], R> = [A] extends [[unknown, ...unknown[]]]
  ? Steps<[], A, R> & Members<A, R>
  : ((...args: A) => R) & ProcMembers<A, R>;

/** One overload per number of arguments. That of a single one comes last, which is where TypeScript infers from. */
type Steps<Taken extends unknown[], Left extends unknown[], R> = [Left] extends [[infer Next, ...infer Rest]]
  ? [Rest] extends [[unknown, ...unknown[]]]
    ? Steps<[...Taken, Next], Rest, R> & ((...args: [...Taken, Next]) => Curried<Rest, R>)
    : (...args: [...Taken, ...Left]) => R
  : never;

/** A step's members see it as a function of its next argument. */
type Members<A extends unknown[], R> = [A] extends [[infer Next, infer Second, ...infer Rest]]
  ? ProcMembers<[Next], Curried<[Second, ...Rest], R>>
  : ProcMembers<A, R>;

/** `A` with exactly its first `N` arguments required. */
export type FirstArguments<A extends unknown[], N extends number> = number extends N ? A : Take<A, N, []>;

type Take<A extends unknown[], N extends number, Taken extends unknown[]> = Taken["length"] extends N
  ? [...Taken, ...Optional<A>]
  : Taken["length"] extends 32
    ? Taken
    : A extends []
      ? Take<[], N, [...Taken, unknown]>
      : A extends [unknown?, ...infer Rest]
        ? Take<Rest, N, [...Taken, A[0]]>
        : Take<A, N, [...Taken, A[number]]>;

type Optional<A extends unknown[]> = [] extends A ? A : Partial<A>;
