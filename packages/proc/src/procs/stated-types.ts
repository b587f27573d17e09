import type { Parameter } from "../signatures/signature.ts";

/** What callers pass, given the stated parameters `P` and the arguments `A` that the function receives. */
export type StatedArguments<P extends readonly Parameter[], A extends unknown[]> = number extends P["length"]
  ? unknown[]
  : Positional<P, A, true>;

/** `MayFill` is false once an optional argument is left out: the later ones must then be too. */
type Positional<P, A extends unknown[], MayFill> = P extends readonly [infer First extends Parameter, ...infer Others]
  ? First[0] extends "req"
    ? [Head<A>, ...Positional<Others, Tail<A>, MayFill>]
    : First[0] extends "opt"
      ?
          | Positional<Others, Tail<A>, false>
          | (MayFill extends true ? [Head<A>, ...Positional<Others, Tail<A>, true>] : never)
      : First[0] extends "rest"
        ? [...(MayFill extends true ? Elements<Head<A>> : []), ...Positional<Others, Tail<A>, MayFill>]
        : [Head<A>] | ("keyreq" extends KindsIn<P> ? never : [])
  : [];

type Head<A extends unknown[]> = A extends [] ? unknown : A[0];
type Tail<A extends unknown[]> = A extends [] ? [] : A extends [unknown?, ...infer Rest] ? Rest : [];
type Elements<List> = [List] extends [readonly (infer T)[] | undefined] ? T[] : unknown[];
type KindsIn<P> = P extends readonly (infer Each extends Parameter)[] ? Each[0] : never;
