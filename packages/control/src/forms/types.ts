/** Leaves a body with a value of type `T`. */
export type Exit<T = unknown> = undefined extends T ? (value?: T) => never : (value: T) => never;

/** What a form gives if its body returns `R` or is left with `T`: a promise when the body is async. */
export type Outcome<R, T> = [R] extends [never]
  ? T
  : R extends PromiseLike<infer Value>
    ? Promise<NoVoid<Value> | Awaited<T>>
    : NoVoid<R> | T;

// biome-ignore lint/suspicious/noConfusingVoidType: a body that ends without `return` has this type
export type Nothing = void | undefined;

type NoVoid<R> = R extends Nothing ? undefined : R;
