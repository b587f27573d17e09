// TypeScript prints these types when it refuses a call, so that the error says what to write instead.

/** The type of a parameter that only explains. A literal in its place would have its overload tried first. */
export type Cure<Text extends string> = Text;

/** The function `F`, with a cure to print beside it. */
export type Advised<F, Text extends string> = F | (Absent<Text> & F);

/** The same for a block of one argument. One that takes more is refused with one error, and not one for each. */
export type OneArgument<F, Text extends string> = F | (Absent<Text> & Wider<Unchecked[]> & F);

export type UseWithIndex = "for an index use withIndex, for a pair ([a, b])";
export type UseEachWithIndex = "for an index use eachWithIndex, for a pair ([a, b])";
export type UseBrackets = "the elements come as one array: use ([a, b])";

/**
 * A member of a union that no value fits. TypeScript looks past a `void`, and so still infers through a generic
 * block such as `identity`. It goes with `& F`, last, so that calls such as `map(memoize(…))` learn only from `F`.
 */
// biome-ignore lint/suspicious/noConfusingVoidType: see above
export type Absent<Text> = void & { readonly cure: Text };

/**
 * Types the parameters of a block that has two or more. A shorter block fits both signatures, which TypeScript cannot
 * merge, and so takes its types from neither.
 */
export interface Wider<Args extends unknown[]> {
  <_>(value: never): never;
  (...args: Args): never;
}

/** Refuses an argument, and yet learns its type. */
export type Misplaced<Found, Text extends string> = [Found] extends [never] ? Found : Text;

/**
 * The rest parameter of an overload for swapped arguments. Unless an `Initial` was found in the block's place it asks
 * for one argument more, which keeps the overload out of the errors about other mistakes.
 */
export type IfSwapped<Initial> = unknown extends Initial ? [never] : Initial extends CallableFunction ? [never] : [];

/** What a refused call works with and returns, so that no more errors follow from the first. */
// biome-ignore lint/suspicious/noExplicitAny: only `any` is an error nowhere
export type Unchecked = any;
